// Finds the rows of a repeat in a request.
import type { Request } from './request.js';
import type { NameStyle } from '../../core/questions/saved-rows.js';

export interface PostedRow {
  index: number;
  /** What the request has in this row, among which are the rows of any inner repeat. */
  names: string[];
}

const INDEX = /(0|[1-9]\d{0,14})(?=[\].-]|$)/y;

/** The rows among `names`, in the order that they first appear in. An index is only ever a key. */
export function findRows(
  request: Request,
  names: string[],
  list: string,
  style: NameStyle,
): PostedRow[] {
  const prefix = request.rowPrefix(list, style);
  const rows = new Map<number, PostedRow>();
  for (const name of names) {
    if (!name.startsWith(prefix)) continue;
    INDEX.lastIndex = prefix.length;
    const index = Number(INDEX.exec(name)?.[0]);
    if (!isNaN(index) && !rows.get(index)?.names.push(name))
      rows.set(index, { index, names: [name] });
  }
  return [...rows.values()];
}
