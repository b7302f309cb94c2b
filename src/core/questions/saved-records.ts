// How a row tells that it stands for a saved record.
import { isObject, own, toText } from '../values.js';

export const isId = (key = ''): boolean => /^id$/i.test(key);

/** The id in a row's answers; blank if it has none. */
export const idIn = (answers: unknown): string =>
  isObject(answers) ? toText(own(answers, Object.keys(answers).find(isId) ?? 'id')) : '';

/** Whether this, under a repeat's `remove-name`, marks its row as removed. */
export const isRemoval = (mark: unknown): boolean => /^(1|true|on)$/i.test(toText(mark));

/** The rows of a `list` that these fields make. Each comes with whether it is hidden and filled. */
export function countDrawnRows(
  list: string,
  fields: [name: string, mayBeId: boolean][],
): { count: number; saved: number } {
  const indexes = new Set<number>();
  const saved = new Set<number>();
  for (const [name, mayBeId] of fields) {
    const [, index, key] = /^[[-](\d+)(?:][[.]|-)(.+?)]?$/.exec(name.slice(list.length)) ?? [];
    if (!index) continue;
    indexes.add(+index);
    if (isId(key) && mayBeId) saved.add(+index);
  }
  let count = 0;
  while (indexes.has(count)) count++;
  return { count, saved: [...saved].filter((index) => index < count).length };
}
