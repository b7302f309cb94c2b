/** How many of `items`, which are in the order of their `placeOf`, come before `offset`. */
export function countBefore<Item>(
  items: readonly Item[],
  offset: number,
  placeOf: (item: Item) => number,
): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (placeOf(items[middle]) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
