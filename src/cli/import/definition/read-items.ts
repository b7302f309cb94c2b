// Builds the tree of items, with SurveyJS's short forms and defaults filled in.
import { CHOICES, CONTAINERS, descendantsOf, isKnown, type Item } from './items.js';
import { readOption } from './options.js';
import type { Part } from './part.js';

function add(parent: Item, part: Part, type: string, name = part.text('name')): Item {
  const key = (!CONTAINERS.has(type) && part.text('valueName')) || name;
  const item: Item = {
    part,
    type,
    name,
    key,
    path: [],
    parent,
    children: [],
    order: 0,
    triggers: [],
  };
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
    add(parent, column, type && type !== 'default' ? type : usual, name);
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
export function markStandIns(root: Item, text: string): void {
  const variables = text.toLowerCase().matchAll(/\{(?:panel\.|row\.)?([^{}".[]+)[^{}"]*\}/g);
  const read = new Set(Array.from(variables, ([, name]) => name));
  for (const item of descendantsOf(root))
    item.isStandIn = !isKnown(item) && read.has(item.key.toLowerCase());
}

/** `lonePage` stands in for the page of a definition that has its questions at the top. */
export function readItems(part: Part, lonePage: Part): Item {
  const root: Item = {
    part,
    type: 'survey',
    name: '',
    key: '',
    path: [],
    children: [],
    order: 0,
    triggers: [],
  };
  for (const value of part.children('calculatedValues')) add(root, value, 'calculated');
  const pages = part.children('pages');
  for (const page of pages) {
    if (page.peek('type') === 'page') page.skip('type');
    addChildren(add(root, page, 'page'));
  }
  if (!pages.length) addElements(add(root, lonePage, 'page'), part.children('elements'));
  descendantsOf(root).forEach((item, index) => (item.order = index + 1));
  return root;
}
