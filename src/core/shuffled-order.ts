/** Spreads texts evenly over 32 bits, however alike they are. */
function scatter(text: string): number {
  let hash = 0;
  for (const character of `${text}..`) {
    hash = Math.imul(hash ^ character.codePointAt(0)!, 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash >>> 0;
}

/**
 * Gives `items` in a random order that is the same for the same `seed`. An item's rank depends on
 * its key alone, so the others keep their order as items come and go. Those with no key stay last.
 */
export function shuffled<Item>(
  items: readonly Item[],
  seed: string,
  keyOf: (item: Item) => string | undefined,
): Item[] {
  return items
    .map((item) => {
      const key = keyOf(item);
      return { item, rank: key === undefined ? 2 ** 32 : scatter(`${seed} ${key}`) };
    })
    .sort((first, second) => first.rank - second.rank)
    .map(({ item }) => item);
}
