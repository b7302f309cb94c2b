// Gives a repeat the rows that a request has for it.
import type { Outline } from '../../core/form/form-without-page.js';
import { MAX_ROWS } from '../../core/limits.js';
import { parseName } from '../../core/names.js';
import { nameInRow, nameOfRow, Repeat } from '../../core/questions/repeat.js';
import { Row } from '../../core/questions/row.js';
import { countDrawnRows, isRemoval } from '../../core/questions/saved-records.js';
import type { NameStyle } from '../../core/questions/saved-rows.js';
import { toText } from '../../core/values.js';
import type { ElementData, ElementPart } from '../markup/parts.js';
import { localKeyOf, templateOf } from '../markup/row-template.js';
import { findRows, type PostedRow } from '../request/rows.js';
import type { Building, Context } from './building.js';
import { GivenRows } from './given-rows.js';

const styleOf = ({ nameStyle }: ElementData): NameStyle =>
  nameStyle === 'dot' || nameStyle === 'django' ? nameStyle : 'brackets';

/** The rows of its list that the page has drawn itself, which come first. */
function countPageRows(data: ElementData, needsIds: boolean, { drawnFields }: Building): number {
  const fields = drawnFields.filter(([name]) => name.startsWith(data.name));
  const { count, saved } = countDrawnRows(data.name, fields);
  return saved || needsIds ? count : 0;
}

/** Adds rows that have posted nothing, at the first free indexes, until there are `count`. */
function fillGaps(rows: PostedRow[], taken: PostedRow[], first: number, count: number): void {
  const indexes = new Set(taken.map(({ index }) => index));
  for (let index = first; rows.length < count; index++)
    if (!indexes.has(index)) rows.push({ index, names: [] });
}

export function buildRepeat(
  part: ElementPart,
  data: ElementData,
  context: Context,
  building: Building,
): Outline {
  const { request } = building;
  const { name, removeName } = data;
  const node = new Repeat(data);
  const style = styleOf(data);
  const template = templateOf(part);
  const needsIds = !!removeName || style === 'django';
  const pageRows = context.row ? 0 : countPageRows(data, needsIds, building);
  // Django's names don't nest, so the page's rows are no part of the repeat's answer.
  node.firstRow = style === 'django' ? 0 : pageRows;
  building.expect(name, context);

  const textIn = ({ index }: PostedRow, key: string): string =>
    toText(request.valuesOf(nameInRow(nameOfRow(name, index, style), key, style)).at(-1));
  // A row may have a field of that name too. A removed one has posted only its id besides.
  const isRemoved = (row: PostedRow): boolean =>
    !!removeName &&
    isRemoval(textIn(row, removeName)) &&
    (!template.keys.has(removeName) || new Set(row.names).size < 3);

  const names = context.row?.names ?? request.names();
  const all = findRows(request, names, name, style).filter(({ index }) => index >= pageRows);
  const rows = all.filter((row) => !isRemoved(row));
  const gone = pageRows + all.length - rows.length;
  const limit = node.isLive ? MAX_ROWS : node.most;

  const listLength = request.listLength(name);
  const totalName = `${name}-TOTAL_FORMS`;
  const hasTotal = style === 'django' && listLength === undefined;
  const [total] = hasTotal ? request.valuesOf(totalName) : [];
  // A count of 0 is posted from a skipped step too.
  if (hasTotal && total !== '0') building.expect(totalName, context);
  const isCounted = total !== undefined || listLength === 0;
  const mayHaveMore = template.mayPostNothing && !isCounted;

  let count = rows.length;
  if (total !== undefined) count = /^\d+$/.test(toText(total)) ? Number(total) - gone : -1;
  else if (mayHaveMore) {
    const upToLast = all.reduce((most, { index }) => Math.max(most, index + 1), 0) - gone;
    const fewest = building.fewestRows.get(name) ?? (node.isLive ? 0 : node.fewest);
    // An index that no row could have says nothing of how many there are.
    count = Math.max(count, fewest, upToLast > limit ? 0 : upToLast);
  }
  building.repeats.push({ node, count, mayHaveMore, isMiscounted: count < rows.length });

  const hasGaps = count > rows.length && count <= limit;
  if (hasGaps) fillGaps(rows, all, pageRows, count);
  // A saved row keeps its index wherever it stands, so there the order of the post is the page's.
  if (hasGaps || !removeName) rows.sort((one, other) => one.index - other.index);

  const givenRows = new GivenRows(
    template,
    data.given ?? context.given?.get(localKeyOf(part.data.name)),
  );
  const listName = context.row?.node.nameInValue(name) ?? name;
  const children = rows.slice(0, limit).map((posted, position): Outline => {
    const row = new Row({});
    row.name = nameOfRow(name, posted.index, style);
    row.valueName = `${listName}[${node.firstRow + position}]`;
    row.path = parseName(row.valueName);
    const inRow: Context = {
      ...context,
      row: { node: row, style, names: posted.names },
      given: givenRows.find(position, (key) => textIn(posted, key)),
      question: undefined,
    };
    building.count(inRow);
    return { node: row, children: building.build(part.children, inRow) };
  });
  return { node, children };
}
