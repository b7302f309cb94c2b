import { MAX_NAME_DEPTH } from './limits.js';

const isIndex = (word: string): boolean => /^#/.test(word);

/** A name's parts with every difference of spelling removed. An index is marked `#1#`. */
const wordsOf = (name: string): string[] =>
  name
    .toLowerCase()
    .replace(/^#?\/data\/(attributes|relationships)/, '')
    // Django numbers rows as `form-0-age`.
    .replace(/-(\d+)-/g, '.$1.')
    .split(/[#$./[\]]/)
    .map((word) => word.replace(/_attributes$|[-_\s]/g, '').replace(/^\d+$/, '#$&#'))
    .filter(Boolean);

/**
 * Returns a function that finds the one of `names` that a server means, whatever its spelling and
 * whichever side has a model prefix. Where two fit equally well, it finds none.
 */
export function nameMatcher(names: Iterable<string>): (wanted: string) => string | undefined {
  const exact = new Set(names);
  /** By each ending of a name: the length of the shortest prefix that leaves it, and its owners. */
  const endings = new Map<string, { prefix: number; owners: string[] }>();
  for (const name of exact) {
    const words = wordsOf(name);
    words.forEach((_, prefix) => {
      const ending = words.slice(prefix).join('');
      const best = endings.get(ending);
      if (best?.prefix === prefix) best.owners.push(name);
      else if (!best || prefix < best.prefix) endings.set(ending, { prefix, owners: [name] });
    });
  }

  function owners(words: string[], suffix = ''): string[] | undefined {
    for (const [dropped, word] of words.entries()) {
      const best = endings.get(words.slice(dropped).join('') + suffix);
      // With a prefix on both sides, `billing.zip` would land on `shipping.zip`.
      if (best && !(dropped && best.prefix)) return best.owners;
      // A row of a named list is no model prefix.
      if (dropped && isIndex(word)) break;
    }
    return undefined;
  }

  return (wanted) => {
    if (exact.has(wanted)) return wanted;
    const words = wordsOf(wanted);
    if (!words.length || words.length > 2 * MAX_NAME_DEPTH) return undefined;
    const found =
      owners(words) ??
      // `tags.1` is one item of the field `tags[]`.
      (isIndex(words.at(-1)!) ? owners(words.slice(0, -1)) : undefined) ??
      // Rails reports `country_id` as `country`.
      owners(words, 'id') ??
      // An error for `contact[message]` alone looks like a message about `contact`.
      owners(words, 'message') ??
      // Django joins a form's prefix with a hyphen, and leaves it out of the errors.
      [...exact].filter((name) => name.endsWith(`-${wanted}`));
    return found.length === 1 ? found[0] : undefined;
  };
}
