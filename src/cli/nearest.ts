// Finds the word that a mistyped one was meant to be.

/** The number of letters to add, drop, change or swap with a neighbour. */
function distance(a: string, b: string): number {
  let earlier: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const change = a[i - 1] === b[j - 1] ? 0 : 1;
      row[j] = Math.min(last[j] + 1, row[j - 1] + 1, last[j - 1] + change);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (isSwap) row[j] = Math.min(row[j], earlier[j - 2] + 1);
    }
    [earlier, last] = [last, row];
  }
  return last[b.length];
}

/** Comparing takes quadratic time, and no mistyped word is longer. */
const LONGEST_WORD = 100;

const folded = (word: string): string => word.toLowerCase().replace(/[-_ ]/g, '');

/** The nearest of `words`, if one is within `slips` of it. Case and hyphens count for nothing. */
export function nearest(
  word: string,
  words: Iterable<string>,
  slips = Math.ceil(word.length / 3),
): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const typed = folded(word);
  let best: string | undefined;
  let least = slips + 1;
  for (const other of words) {
    const meant = folded(other);
    if (Math.abs(meant.length - typed.length) >= least) continue;
    const apart = distance(typed, meant);
    if (apart < least) [best, least] = [other, apart];
  }
  return best;
}
