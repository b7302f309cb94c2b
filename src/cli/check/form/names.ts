// A form's names as a tree, and what a name in an expression stands for.
import type { Path } from '../../../core/names.js';
import type { Tag } from '../markup/tag.js';

/** The key of every row of a repeat. */
export const ANY_ROW = '*';

let count = 0;

/** One level of a name: `user`, and below it `email`. */
export class Name {
  readonly id = ++count;
  readonly below = new Map<string, Name>();
  /** Those that have this name. Several branches may. */
  readonly tags: Tag[] = [];
  #holders: Tag[] | undefined;

  /** Makes the levels that it lacks. */
  at(path: Path): Name {
    return path.reduce((name: Name, key) => {
      if (!name.below.has(key)) name.below.set(key, new Name());
      return name.below.get(key)!;
    }, this);
  }

  /** Its own tags, or if it has none, those of the names below it. */
  get holders(): Tag[] {
    if (this.tags.length) return this.tags;
    return (this.#holders ??= [...this.below.values()].flatMap((name) => name.holders));
  }

  /** Every whole name below it, apart from those in rows. */
  paths(): Path[] {
    return [...this.below].flatMap(([key, name]) => {
      const inner = key === ANY_ROW ? [] : name.paths().map((path) => [key, ...path]);
      return name.tags.length ? [[key], ...inner] : inner;
    });
  }
}

/** Where names are looked up: in a row first, and last at the top of the form. */
export interface Scope {
  /** A loop may be over rows that the page has drawn, each with names of its own. */
  rows: Name[];
  outer?: Scope;
}

export interface Found {
  name: Name;
  /** What reaches into its value, as `length` does in `tags.length`. */
  rest: Path;
  /** It is in one row of several, as `guests[0].age` is. */
  isInOneRow: boolean;
}

export const isIndex = (key: string): boolean => /^\d+$/.test(key);

function findIn(row: Name, path: Path): Found | undefined {
  let name = row;
  let isInOneRow = false;
  for (const [depth, key] of path.entries()) {
    const next = name.below.get(key) ?? (isIndex(key) ? name.below.get(ANY_ROW) : undefined);
    if (!next) {
      const mayReachIn = depth > 0 && (name.tags.length > 0 || key === 'length');
      return mayReachIn ? { name, rest: path.slice(depth), isInOneRow } : undefined;
    }
    isInOneRow ||= !name.below.has(key);
    name = next;
  }
  return { name, rest: [], isInOneRow };
}

export function find(scope: Scope | undefined, path: Path): Found | undefined {
  if (!scope || path[0] === 'props') return undefined;
  for (const row of scope.rows) {
    const found = findIn(row, path);
    if (found) return found;
  }
  return find(scope.outer, path);
}

/** The scope inside `… for rows`. There is none if `rows` is no list of rows. */
export function scopeOfLoop(outer: Scope | undefined, rows: Path): Scope | undefined {
  const found = find(outer, rows);
  if (!found || found.rest.length || !found.name.below.size) return undefined;
  return { rows: [...found.name.below.values()], outer };
}
