// Which rows a request has for a repeat.
import { nameInRow, nameOfRow } from '../../../core/questions/repeat.js';
import { isRemoval } from '../../../core/questions/saved-records.js';
import type { NameStyle } from '../../../core/questions/saved-rows.js';
import { toText } from '../../../core/values.js';
import type { RowTemplate } from '../../markup/row-template.js';
import { findRows, type PostedRow } from '../../request/rows.js';
import type { GivenRows } from './given-rows.js';
import type { Reading } from '../shape.js';

/** What the markup says of a repeat's list. */
export interface List {
  name: string;
  style: NameStyle;
  removeName: string | undefined;
  /** The name of the row that it is in. */
  outerRow: string | undefined;
  /** How many rows the page has drawn itself. They come first. */
  pageRows: number;
  /** Whatever the answers. */
  fewest: number;
  most: number;
  template: RowTemplate;
  given: GivenRows;
}

export interface RowsFound {
  /** Up to the most that it may have. `given` is the place of the row that it started as, or -1. */
  rows: { index: number; given: number }[];
  count: number;
  /** A row may post nothing, so there may have been more. */
  mayHaveMore: boolean;
  /** Django's count is less than the rows. */
  isMiscounted: boolean;
  /** Django's count says that there were rows, which a skipped step's doesn't. */
  isCountSent: boolean;
}

export const totalNameOf = (list: string): string => `${list}-TOTAL_FORMS`;

/** Adds rows that have posted nothing, at the first free indexes, until there are `count`. */
function fillGaps(rows: PostedRow[], taken: PostedRow[], first: number, count: number): void {
  const indexes = new Set(taken.map(({ index }) => index));
  for (let index = first; rows.length < count; index++)
    if (!indexes.has(index)) rows.push({ index, names: [] });
}

export function readRows(list: List, { request, rowNames, fewestRows }: Reading): RowsFound {
  const { name, style, removeName, outerRow, pageRows, most, template } = list;
  const textIn = ({ index }: PostedRow, key: string): string =>
    toText(request.valuesOf(nameInRow(nameOfRow(name, index, style), key, style)).at(-1));
  // A row may have a field of that name too. A removed one has posted only its id besides.
  const isRemoved = (row: PostedRow): boolean =>
    !!removeName &&
    isRemoval(textIn(row, removeName)) &&
    (!template.keys.has(removeName) || new Set(row.names).size < 3);

  const names = outerRow === undefined ? request.names() : rowNames.get(outerRow)!;
  const all = findRows(request, names, name, style).filter(({ index }) => index >= pageRows);
  const rows = all.filter((row) => !isRemoved(row));
  const others = pageRows + all.length - rows.length;

  const listLength = request.listLength(name);
  const hasTotal = style === 'django' && listLength === undefined;
  const [total] = hasTotal ? request.valuesOf(totalNameOf(name)) : [];
  const mayHaveMore = template.mayPostNothing && total === undefined && listLength !== 0;

  let count = rows.length;
  if (total !== undefined) count = /^\d{1,15}$/.test(toText(total)) ? Number(total) - others : -1;
  else if (mayHaveMore) {
    const upToLast = all.reduce((end, { index }) => Math.max(end, index + 1), 0) - others;
    // An index that no row could have says nothing of how many there are.
    count = Math.max(count, fewestRows.get(name) ?? list.fewest, upToLast > most ? 0 : upToLast);
  }
  const isMiscounted = count < rows.length;
  const hasGaps = count > rows.length && count <= most;
  if (hasGaps) fillGaps(rows, all, pageRows, count);
  // A saved row keeps its index wherever it stands, so there the order of the post is the page's.
  if (hasGaps || !removeName) rows.sort((one, other) => one.index - other.index);

  const kept = rows.slice(0, most).map((row, position) => {
    rowNames.set(nameOfRow(name, row.index, style), row.names);
    return { index: row.index, given: list.given.find(position, (key) => textIn(row, key)) };
  });
  const isCountSent = total !== undefined && total !== '0';
  return { rows: kept, count, mayHaveMore, isMiscounted, isCountSent };
}
