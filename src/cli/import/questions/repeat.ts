// Dynamic panels and matrices.
import { MAX_ROWS } from '../../../core/limits.js';
import { postedName } from '../definition/field-names.js';
import { membersOf, type Item } from '../definition/items.js';
import { isJsonObject, type Json } from '../definition/read-json.js';
import { liveAttributes } from '../expressions/piped-text.js';
import { call, literal, otherwise, type Term } from '../expressions/terms.js';
import { attempt, scopeFor, translate } from '../expressions/translate.js';
import { element, type Attributes, type Element, type Node } from '../html/nodes.js';
import { textIn } from './content.js';
import { requiredIf } from './whole-rules.js';

const OF_PANELS = {
  row: 'Panel',
  count: 'panelCount',
  start: 0,
  most: 100,
  add: 'allowAddPanel',
  remove: 'allowRemovePanel',
};
const OF_ROWS = {
  row: 'Row',
  count: 'rowCount',
  start: 2,
  most: MAX_ROWS,
  add: 'allowAddRows',
  remove: 'allowRemoveRows',
};

/** A longer title is a sentence, which would read badly before each row's number. */
const MAX_ROW_LABEL = 30;

type Names = typeof OF_PANELS;

/** The answer that sets the number of rows. */
function boundCount(item: Item, names: Names): Term | undefined {
  const [bindings] = item.part.details('bindings');
  const name = bindings?.text(names.count);
  const isOwn = name?.toLowerCase() === item.key.toLowerCase();
  if (isOwn) bindings.report(names.count, 'It is bound to itself, so the binding is left out.');
  return name && !isOwn
    ? attempt(`{${name}}`, scopeFor(item, bindings, names.count), translate)
    : undefined;
}

/** With the keys that its fields have in the HTML. */
function startingRows(item: Item): Json[] {
  const given = item.part.get('defaultValue');
  const nameOf = (key: string): string =>
    membersOf(item).find((it) => it.key === key)?.path[0] ?? key;
  return (Array.isArray(given) ? given : []).map((row) =>
    Object.fromEntries(
      Object.entries(isJsonObject(row) ? row : {}).map(([key, value]) => [nameOf(key), value]),
    ),
  );
}

function countAttributes(item: Item, names: Names): Attributes {
  const { part } = item;
  const rows = startingRows(item);
  const least = part.number(`min${names.row}Count`) ?? 0;
  const most = Math.min(part.number(`max${names.row}Count`) ?? names.most, MAX_ROWS);
  const count = part.number(names.count) ?? names.start;
  const start = Math.floor(Math.min(Math.max(rows.length || count, least, 0), most));
  const [canAdd, canRemove] = [part.flag(names.add) ?? true, part.flag(names.remove) ?? true];
  const required = requiredIf(item);
  if (required.constant === undefined)
    part.report('requiredIf', 'It does not ask for a first row.');
  if (required.constant && least > 1 && item.type === 'matrixdynamic')
    part.report(
      'minRowCount',
      'One row with an answer is enough here, where SurveyJS asks for this many.',
    );
  const min = Math.max(canRemove ? least : start, required.constant ? 1 : 0);
  const max = Math.max(canAdd ? most : start, min);

  const bound = boundCount(item, names);
  if (bound) {
    if (canAdd || canRemove)
      part.report('bindings', 'The answer sets the number of rows, so there is no Add or Remove.');
    const capped = call('min', [otherwise(bound, literal(start)), literal(most)], 'number');
    const code = `{${(least ? call('max', [capped, literal(least)], 'number') : capped).code}}`;
    return { min: start, 'live-min': code, 'live-max': code };
  }
  while (rows.length < start) rows.push({});
  const hasValue = start > min || !!part.peek('defaultValue');
  return {
    min: min !== 1 && min,
    max: max !== MAX_ROWS && max,
    value: hasValue && JSON.stringify(rows),
  };
}

/** The repeat numbers its rows itself. A title that reads the row's answers goes inside the row. */
function rowTitle(item: Item, usual: string | undefined): { label: string; heading: Attributes } {
  const { part } = item;
  const title = part
    .template('templateTitle')
    .replace(/[\s#№]*\{(visible)?panelIndex\}/gi, '')
    .replace(/^[\s.:]+|[\s:]+$/g, '');
  if (!title.includes('{')) return { label: title || (usual ?? part.word('Entry')), heading: {} };
  const inRow = { ...item, parent: item };
  return {
    label: usual ?? part.word('Entry'),
    heading: liveAttributes('label', title, scopeFor(inRow, part, 'templateTitle')),
  };
}

export function repeatElement(item: Item, fields: Node[], title: string): Element {
  const { part, type } = item;
  const names = type === 'paneldynamic' ? OF_PANELS : OF_ROWS;
  const { label, heading } = rowTitle(item, title.length > MAX_ROW_LABEL ? undefined : title);
  const content = [...textIn('p', { ...item, parent: item }, 'templateDescription'), ...fields];
  const row = heading.label ? [element('wf-group', heading, content)] : content;
  const attributes = {
    name: postedName(item.path),
    label,
    ...countAttributes(item, names),
    'add-label': part.wording(`add${names.row}Text`) || undefined,
    'remove-label': part.wording(`remove${names.row}Text`) || undefined,
  };
  return element('wf-repeat', attributes, [element('template', {}, row)]);
}
