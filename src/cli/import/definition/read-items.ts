// Builds the tree of items, with SurveyJS's short forms and defaults filled in.
import { CHOICES, CONTAINERS, descendantsOf, isKnown, newItem, type Item } from './items.js';
import { readOption } from './options.js';
import type { Part } from './part.js';
import { OF_CELL_TYPES } from './properties.js';
import { addSetValues } from './set-values.js';
import { addTotals } from './totals.js';

function add(parent: Item, part: Part, type: string, name = part.text('name')): Item {
  const key = (!CONTAINERS.has(type) && part.text('valueName')) || name;
  const item = { ...newItem(part, type, name, parent), key };
  parent.children.push(item);
  return item;
}

function addElements(parent: Item, parts: Part[], choice?: Part): void {
  for (const part of parts) {
    // These would be taken for the types that the tree adds.
    const type = part
      .text('type')
      .toLowerCase()
      .replace(/^(survey|page|row|calculated)$/, '$1?');
    const item = add(parent, part, type);
    if (choice) item.choice = choice;
    addChildren(item);
  }
}

function addCells(parent: Item, { part }: Item): void {
  const usual = part.text('cellType') || 'dropdown';
  for (const column of part.children('columns')) {
    const type = column.text('cellType').toLowerCase();
    // A column may be only its name.
    const name = column.text('name') || column.text('value');
    const isOwn = !!type && type !== 'default';
    const ignored = isOwn ? [] : [...OF_CELL_TYPES].filter((property) => column.ignore(property));
    if (ignored.length)
      column.note(
        `SurveyJS ignores ${ignored.join(', ')} in a column with no cellType of its own.`,
      );
    add(parent, column, isOwn ? type : usual, name);
  }
  if (part.text('detailPanelMode').startsWith('under'))
    addElements(parent, part.children('detailElements'));
}

function addChildren(item: Item): void {
  const { part, type } = item;
  if (type === 'page' || type === 'panel') addElements(item, part.children('elements'));
  else if (type === 'paneldynamic') addElements(item, part.children('templateElements'));
  else if (type === 'matrixdynamic') addCells(item, item);
  else if (type === 'multipletext')
    for (const box of part.children('items')) add(item, box, 'text');
  else if (type === 'matrixdropdown')
    for (const row of part.details('rows'))
      addCells(add(item, row, 'row', String(readOption(row).value)), item);
  else if (CHOICES.has(type))
    for (const choice of part.details('choices'))
      addElements(item, choice.children('elements'), choice);
}

/** `text` is the whole definition. */
export function markRead(root: Item, text: string): void {
  const variables = text.toLowerCase().matchAll(/\{(?:panel\.|row\.)?([^{}".[]+)[^{}"]*\}/g);
  const read = new Set(Array.from(variables, ([, name]) => name));
  for (const item of descendantsOf(root)) {
    item.isRead = read.has(item.key.toLowerCase());
    item.isStandIn = item.isRead && !isKnown(item);
  }
}

/** `questionsOnPageMode` joins the pages into one, or gives each of their elements its own. */
function addPages(root: Item, lonePage: Part): void {
  const { part } = root;
  const pages = part.children('pages');
  const mode = part.flag('isSinglePage') ? 'singlePage' : part.peek('questionsOnPageMode');
  if (mode === 'singlePage' || mode === 'questionPerPage') part.skip('questionsOnPageMode');
  let whole: Item | undefined;
  for (const [index, page] of (pages.length ? pages : [lonePage]).entries()) {
    if (page.peek('type') === 'page') page.skip('type');
    const elements = (pages.length ? page : part).children('elements');
    const isStart = index === 0 && pages.length > 1 && part.flag('firstPageIsStartPage');
    if (mode === 'singlePage' && !isStart && pages.length > 1)
      addElements(add((whole ??= add(root, lonePage, 'page')), page, 'panel'), elements);
    else if (mode === 'questionPerPage' && !isStart && elements.length)
      for (const [at, element] of elements.entries()) {
        const name = [page.text('name'), at && element.text('name')].filter(Boolean).join('-');
        addElements(add(root, page, 'page', name), [element]);
      }
    else addElements(add(root, page, 'page'), elements);
  }
}

/** `lonePage` stands in for a page that the definition doesn't have. */
export function readItems(part: Part, lonePage: Part): Item {
  const root = newItem(part, 'survey', '');
  for (const value of part.children('calculatedValues')) add(root, value, 'calculated');
  addPages(root, lonePage);
  addTotals(root);
  addSetValues(root);
  descendantsOf(root).forEach((item, index) => (item.order = index + 1));
  return root;
}
