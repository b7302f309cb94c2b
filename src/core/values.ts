/** Answers, nested by their names. */
export type Answers = Record<string, unknown>;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

export const isText = (value: unknown): value is string => typeof value === 'string';

export const isFunction = (value: unknown): value is (...parameters: never[]) => unknown =>
  typeof value === 'function';

/** Reads a key without reaching a prototype. */
export const own = (container: unknown, key: string): unknown =>
  container != null && Object.hasOwn(container, key) ? (container as Answers)[key] : undefined;

/** Absent, only spaces (the zero-width ones of pasted text too), or an empty list. */
export const isBlank = (value: unknown): boolean =>
  isText(value)
    ? !/[^\s\u200b-\u200f\u2060]/.test(value)
    : value == null || (Array.isArray(value) && !value.length);

export const toList = <Item>(value: Item | readonly Item[] | null | undefined): Item[] =>
  value == null ? [] : ([value].flat() as Item[]);

/** An object has no text: its own would be "[object Object]", or a `toString` key would throw. */
export function toText(value: unknown): string {
  if (Array.isArray(value)) return value.map(toText).join();
  return isObject(value) ? '' : String((value as string | undefined) ?? '');
}

/** Equal for equal answers, so that a change can be told from a mere event. */
export function fingerprint(value: unknown): unknown {
  if (!isObject(value)) return value;
  try {
    return JSON.stringify(value, (_, item: unknown) =>
      item instanceof File ? [item.name, item.size, item.lastModified] : item,
    );
  } catch {
    // Another kit's control may hold a circular object.
    return value;
  }
}
