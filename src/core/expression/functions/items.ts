import { isBlank, isObject } from '../../values.js';

/** A matrix, a group or a row. A `File` is none. */
const isPlain = (value: unknown): value is object =>
  isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value) as object);

/** All that the values hold, less blanks. With `keepsRows`, an object in a list is one item. */
export function itemsOf(values: unknown[], keepsRows?: boolean): unknown[] {
  const items: unknown[] = [];
  const gather = (value: unknown, isWhole?: boolean): void => {
    if (Array.isArray(value)) for (const item of value) gather(item, keepsRows);
    else if (!isWhole && isPlain(value)) for (const item of Object.values(value)) gather(item);
    else if (!isBlank(value)) items.push(value);
  };
  for (const value of values) gather(value);
  return items;
}

/** An unticked box is no answer, though 0 is one. */
export const answeredItems = (value: unknown): unknown[] =>
  itemsOf([value]).filter((item) => item !== false);
