// Finds the question that a `{name}` means.
import {
  COMPOSITES,
  lineageOf,
  membersOf,
  REPEATS,
  repeatsAround,
  type Item,
} from '../definition/items.js';
import { Untranslatable } from './parse.js';
import type { Scope } from './scope.js';

export interface Found {
  /** Questions with one `valueName` share an answer. */
  items: Item[];
  /** The name in the HTML, as seen from the scope. */
  path: string[];
  /** What follows the question's own name: a matrix's row, an index or `length`. */
  rest: string[];
  /** It means the question's comment. */
  isComment: boolean;
  /** It is in a row that is given by its index. */
  isIndexed: boolean;
}

const COMMENT = /-comment$/i;
const NO_MATCH =
  /^(\$|(panel|visiblePanel|parentPanel|row|visibleRow)Index$|(prev|next)(Row|Panel)\.|totalRow\.|(pageno|pagecount|questioncount|locale|rowName|rowValue|rowTitle|(in)?corrected?Answer(s|Count))$)|-total\./i;

const keysOf = (name: string): string[] => name.replace(/\[(-?\d+)]/g, '.$1').split('.');

const indexes = new WeakMap<Item, Map<string, Item[]>>();

/** SurveyJS ignores the case of a name, unless two differ only by it. */
function membersNamed(holder: Item, name: string): Item[] {
  if (!indexes.has(holder)) {
    const index = new Map<string, Item[]>();
    for (const item of membersOf(holder))
      index.set(item.key.toLowerCase(), [...(index.get(item.key.toLowerCase()) ?? []), item]);
    indexes.set(holder, index);
  }
  const alike = indexes.get(holder)!.get(name.toLowerCase()) ?? [];
  const { key } = alike.find((item) => item.key === name) ?? alike[0] ?? {};
  return alike.filter((item) => item.key === key);
}

function findIn(holder: Item, keys: string[], above: string[]): Found | undefined {
  // A name may have dots in it.
  for (let count = keys.length; count > 0; count--) {
    const name = keys.slice(0, count).join('.');
    const own = membersNamed(holder, name);
    const items = own.length ? own : membersNamed(holder, name.replace(COMMENT, ''));
    const [item] = items;
    if (!item) continue;
    const rest = keys.slice(count);
    const path = [...above, ...item.path];
    if (COMPOSITES.has(item.type) && rest.length) return findIn(item, rest, above);
    if (REPEATS.has(item.type) && rest.length > 1) {
      if (!/^\d+$/.test(rest[0])) throw new Untranslatable('A row needs an index from 0 up.');
      return findIn(item, rest.slice(1), [...path, rest[0]]);
    }
    return { items, path, rest, isComment: !own.length, isIndexed: above.length > 0 };
  }
  return undefined;
}

/** The row that a name's first word stands for. */
function rowFor(word: string, item: Item): Item | undefined {
  const around = lineageOf(item).slice(1);
  const panels = around.filter(({ type }) => type === 'paneldynamic');
  if (word === 'panel') return panels[0];
  if (word === 'parentpanel') return panels[1];
  return word === 'row' ? around.find(({ type }) => /^(matrixdynamic|row)$/.test(type)) : undefined;
}

/** In a row of a repeat, the row's own names come first, and nothing reaches past them. */
function assertNotShadowed({ items: [item], path }: Found, scope: Scope, holder: Item): void {
  const rows = [...(scope.row ? [scope.row] : []), ...repeatsAround(scope.item)];
  for (const row of rows) {
    if (lineageOf(holder).includes(row)) return;
    if (REPEATS.has(row.type) && membersOf(row).some((other) => other.path[0] === path[0]))
      throw new Untranslatable(`"${item.key}" would mean the row's own question of that name.`);
  }
}

export function lookUp(written: string, scope: Scope): Found | undefined {
  const name = written
    .trim()
    .replace(/^#/, '')
    .replace(/-unwrapped(?=$|[.[])/, '');
  const keys = keysOf(name);
  if (
    /^(self|question)$/i.test(keys[0]) &&
    !membersNamed(lineageOf(scope.item).at(-1)!, keys[0]).length
  )
    return { ...ownAnswer(scope.item), rest: keys.slice(1) };

  const row = rowFor(keys[0].toLowerCase(), scope.item);
  const places: [Item | undefined, string[]][] = [
    [scope.row, keys],
    [row, keys.slice(1)],
    [lineageOf(scope.item).at(-1), keys],
  ];
  for (const [holder, inner] of places) {
    const found = holder && findIn(holder, inner, []);
    if (!found) continue;
    assertNotShadowed(found, scope, holder);
    return found;
  }
  if (NO_MATCH.test(name)) throw new Untranslatable(`{${name}} has no match.`);
  return undefined;
}

export const ownAnswer = (item: Item): Found => ({
  items: [item],
  path: item.path,
  rest: [],
  isComment: false,
  isIndexed: false,
});
