// Gives a repeat the rows that a request has for it.
import type { Outline } from '../../../core/form/form-without-page.js';
import { MAX_ROWS } from '../../../core/limits.js';
import { parseName } from '../../../core/names.js';
import { nameOfRow, Repeat } from '../../../core/questions/repeat.js';
import { Row } from '../../../core/questions/row.js';
import { countDrawnRows } from '../../../core/questions/saved-records.js';
import type { ElementData, ElementPart } from '../../markup/parts.js';
import { localKeyOf, templateOf } from '../../markup/row-template.js';
import type { Building, Context } from './building.js';
import { GivenRows } from './given-rows.js';
import { readRows, totalNameOf, type List } from './posted-rows.js';

function countPageRows({ name, removeName, nameStyle }: ElementData, building: Building): number {
  const fields = building.drawnFields.filter(([other]) => other.startsWith(name));
  const { count, saved } = countDrawnRows(name, fields);
  // With no sign of saved records, fields of the same name are another branch's.
  return saved || removeName || nameStyle === 'django' ? count : 0;
}

function listOf(
  part: ElementPart,
  node: Repeat<ElementData>,
  context: Context,
  building: Building,
): List {
  const { name, nameStyle, removeName, given } = node.data;
  const template = templateOf(part);
  return {
    name,
    style: nameStyle === 'dot' || nameStyle === 'django' ? nameStyle : 'brackets',
    removeName,
    outerRow: context.row?.node.name,
    pageRows: context.row ? 0 : countPageRows(node.data, building),
    fewest: node.isLive ? 0 : node.fewest,
    most: node.isLive ? MAX_ROWS : node.most,
    template,
    given: new GivenRows(template, given ?? context.given?.get(localKeyOf(part.data.name))),
  };
}

export function buildRepeat(
  part: ElementPart,
  data: ElementData,
  context: Context,
  building: Building,
): Outline {
  const node = new Repeat(data);
  if (!data.name) return { node: new Repeat({}) };
  const list = listOf(part, node, context, building);
  const { name, style } = list;
  const found = building.shape.ask((reading) => readRows(list, reading));
  building.repeats.push({ ...found, node });
  building.expect(name, context);
  if (found.isCountSent) building.expect(totalNameOf(name), context);
  // Django's names don't nest, so the page's rows are no part of the repeat's answer.
  node.firstRow = style === 'django' ? 0 : list.pageRows;

  const listName = context.row?.node.nameInValue(name) ?? name;
  const children = found.rows.map(({ index, given }, position): Outline => {
    const row = new Row({});
    row.name = nameOfRow(name, index, style);
    row.valueName = `${listName}[${node.firstRow + position}]`;
    row.path = parseName(row.valueName);
    const inRow: Context = {
      ...context,
      row: { node: row, style },
      given: list.given.rows[given],
      question: undefined,
    };
    building.count(inRow);
    return { node: row, children: building.build(part.children, inRow) };
  });
  return { node, children };
}
