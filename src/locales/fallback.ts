// Which tags stand in for a tag that has no wording of its own. All are in small letters.

const regionsOf = (language: string, regions: string, parent: string): [string, string][] =>
  regions.split(' ').map((region) => [`${language}-${region}`, parent]);

/** The tags that fall back on something other than their own beginning, as in CLDR. */
export const PARENTS = new Map([
  ...regionsOf('zh', 'hk mo tw', 'zh-hant'),
  ...regionsOf('pt', 'ao ch cv fr gq gw lu mo mz st tl', 'pt-pt'),
  ['sr-me', 'sr-latn'],
  ['nn', 'no'],
  ['no', 'nb'],
  // Old codes, which only WebKit's `Intl` leaves as they are.
  ['sh', 'sr-latn'],
  ['tl', 'fil'],
]);

/** The tag and those that stand in for it, nearest first: `zh-tw`, `zh-hant`, `zh`. */
export const fallbacksOf = (tag: string): string[] =>
  tag ? [tag, ...fallbacksOf(PARENTS.get(tag) ?? tag.replace(/-?[^-]*$/, ''))] : [];
