import { MAX_NAME_DEPTH, overLimit } from './limits.js';
import { isObject, own, type Answers } from './values.js';

export type Path = readonly string[];

/** Larger numbers are record ids or Rails' timestamps, and would make enormous arrays. */
const MAX_POSITION = 10_000;

const isPosition = (key: string): boolean => /^(0|[1-9]\d*)$/.test(key) && +key <= MAX_POSITION;

const tooDeep = (): RangeError => overLimit('A field name', `${MAX_NAME_DEPTH} levels`);

/** `a[0].b` is `['a', '0', 'b']`. A closing `[]` adds nothing. */
export function parseName(name: string): Path {
  const path = name.match(/(?<=\[)[^[\]]+(?=])|[^.[\]]+/g) ?? [name];
  if (path.length > MAX_NAME_DEPTH) throw tooDeep();
  return path;
}

/** One spelling for each path. */
export const keyOf = (path: Path): string => path.join('.');

export const getAt = (root: unknown, path: Path): unknown => path.reduce(own, root);

/** Puts a value in a container, making the arrays and objects on the way. Returns the container. */
export function setAt(container: unknown, path: Path, value: unknown): unknown {
  const key = path[0];
  if (key === undefined) return value;
  const fresh = isPosition(key) ? [] : {};
  let target = isObject(container) ? container : fresh;
  if (Array.isArray(target) && !isPosition(key)) target = { ...target };
  const inner = setAt(own(target, key), path.slice(1), value);
  if (!(key in target)) {
    (target as Answers)[key] = inner;
    return target;
  }
  // Slower, but assigning would let a key named `__proto__` replace the prototype.
  return Object.defineProperty(target, key, {
    value: inner,
    enumerable: true,
    writable: true,
    configurable: true,
  });
}

/**
 * Every value in `answers` by its key, containers too, since a list may belong to one field or to
 * a field for each item. Keys may be flat names, such as `user[email]`.
 */
export function flatten(answers: Answers): Map<string, unknown> {
  const flat = new Map<string, unknown>();
  const visit = (container: Answers, prefix: Path): void => {
    for (const [name, value] of Object.entries(container)) {
      const path = [...prefix, ...parseName(name)];
      if (path.length > MAX_NAME_DEPTH) throw tooDeep();
      if (value !== undefined) flat.set(keyOf(path), value);
      if (isObject(value)) visit(value, path);
    }
  };
  visit(answers, []);
  return flat;
}
