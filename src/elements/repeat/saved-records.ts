// Finds the ids of saved records: in a row, in a row's answers, and in rows that the page has drawn.
import { isObject, own, toText } from '../../core/values.js';
import { EXTRA, LOCAL_NAME } from '../../dom/controls/added-nodes.js';
import { formAround } from '../../dom/page/form-around.js';

const NAMED_ID = `[${LOCAL_NAME}=id i]`;

export const isId = (key = ''): boolean => /^id$/i.test(key);

/** The id in a row's answers; blank if it has none. */
export const idIn = (answers: unknown): string =>
  isObject(answers) ? toText(own(answers, Object.keys(answers).find(isId) ?? 'id')) : '';

/** The value of a row's own hidden `id`; blank if it has none. */
export function idOfRow(row: Element): string {
  const input = [...row.querySelectorAll<HTMLInputElement>(NAMED_ID)].find(
    (it) => it.type === 'hidden' && it.closest('wf-repeat') === row.parentNode,
  );
  return toText(input?.value).trim();
}

/** `id` as a repeat's template spells it, if it has one. */
export function idNameIn(repeat: Element): string | undefined {
  const template = repeat.querySelector<HTMLTemplateElement>(':scope>template');
  const selector = `[name=id i],[name$='-__prefix__-id'],${NAMED_ID}`;
  const input = template?.content.querySelector(selector) ?? repeat.querySelector(selector);
  return (input?.getAttribute(LOCAL_NAME) ?? input?.getAttribute('name'))?.slice(-2);
}

/** The rows of a repeat's list that the page has drawn beside it, as Rails' `fields_for` does. */
export function countPageRows(repeat: Element, name: string): { count: number; saved: number } {
  const indexes = new Set<number>();
  const saved = new Set<number>();
  const selector = `[name^="${CSS.escape(name)}"]:not(wf-repeat *,[${EXTRA}])`;
  const fields = repeat.hasAttribute(LOCAL_NAME)
    ? []
    : formAround(repeat).querySelectorAll<HTMLInputElement>(selector);
  for (const field of fields) {
    const rest = field.getAttribute('name')!.slice(name.length);
    const [, index, key] = /^[[-](\d+)(?:][[.]|-)(.+?)]?$/.exec(rest) ?? [];
    if (!index) continue;
    indexes.add(+index);
    if (isId(key) && field.type === 'hidden' && field.value) saved.add(+index);
  }
  let count = 0;
  while (indexes.has(count)) count++;
  return { count, saved: [...saved].filter((index) => index < count).length };
}
