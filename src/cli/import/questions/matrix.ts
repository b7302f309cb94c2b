import { MAX_MATRIX_COLUMNS, MAX_MATRIX_ROWS } from '../../../core/limits.js';
import { withoutNesting } from '../definition/field-names.js';
import type { Item } from '../definition/items.js';
import { listedOptions, optionsOf, takesSeveral, type Option } from '../definition/options.js';
import { isJsonObject } from '../definition/read-json.js';
import { literal } from '../expressions/terms.js';
import { element, type Element } from '../html/nodes.js';
import { chosenBy, defaultOf } from './defaults.js';
import { optionElement } from './option-elements.js';
import type { Rules } from './rules.js';

function rowElement(item: Item, row: Option): Element {
  const { attributes, children } = optionElement(item, row, 'rows');
  const name = withoutNesting(String(row.value));
  if (name !== String(row.value))
    row.part!.report('', `A row's name can't have a dot or a square bracket, so it is "${name}".`);
  return element('wf-row', { name, ...attributes, value: undefined }, children);
}

export function matrixField(rules: Rules): Element {
  const { item } = rules;
  const { part } = item;
  const multiple = takesSeveral(item);
  const rows = listedOptions(part, 'rows');
  const columns = optionsOf(item).map((column) => {
    const node = optionElement(item, column, 'columns');
    node.attributes.exclusive = multiple && !!column.part!.flag('isExclusive');
    return node;
  });
  if (!rows.length) part.report('rows', 'It has no rows, so there is nothing to answer.');
  if (rows.length > MAX_MATRIX_ROWS || columns.length > MAX_MATRIX_COLUMNS)
    part.report(
      '',
      `A matrix takes ${MAX_MATRIX_ROWS} rows and ${MAX_MATRIX_COLUMNS} columns at most.`,
    );
  if (part.flag('eachRowRequired')) rules.requireIf(literal(true));

  const { fixed, live } = defaultOf(item);
  const given = Object.entries(isJsonObject(fixed) ? fixed : {}).map(([row, value]) => {
    const chosen = chosenBy(value, item);
    return [withoutNesting(row), multiple ? chosen : chosen[0]];
  });
  const value = given.length > 0 && JSON.stringify(Object.fromEntries(given));
  const attributes = { multiple, value, 'live-value': live };
  return element('wf-matrix', attributes, [
    ...columns,
    ...rows.map((row) => rowElement(item, row)),
  ]);
}
