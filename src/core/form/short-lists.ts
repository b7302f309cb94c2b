// A form may have thousands of lists, and most are empty or have one item.

/** The empty ones share this. */
export const NONE: readonly never[] = [];

/** Gives `list` with `item` at its end. Most get one item only, and so no room for more. */
export function withItem<Item>(list: readonly Item[], item: Item): readonly Item[] {
  if (!list.length) return [item];
  (list as Item[]).push(item);
  return list;
}
