// Browsers ship different parts of CLDR, and for a language that one lacks it uses its user's own.
import { formats, type Formats } from './translations.js';

export const languageOf = (lang: string): string => lang.split('-')[0]!;

/** Chromium lacks the first, and WebKit doesn't know the old codes. */
const STAND_INS: Record<string, string> = { nn: 'nb', sh: 'sr-Latn', tl: 'fil' };

/** What to give `Intl` for `lang`, so that it never turns to the user's language. */
export const intlLocales = (lang: string): string[] => [lang, STAND_INS[languageOf(lang)] ?? 'en'];

/** These are used even where `Intl` has the language, so that a page and its server agree. */
export const ownFormats = (lang: string): Formats | undefined => formats.get(languageOf(lang));

/** "A, B and C", or "A, B or C". */
export function formatList(items: string[], lang: string, word: 'and' | 'or'): string {
  const own = ownFormats(lang);
  if (own && items.length > 1) return items.slice(0, -1).join(', ') + own[word] + items.at(-1)!;
  const type = word === 'and' ? 'conjunction' : 'disjunction';
  return new Intl.ListFormat(intlLocales(lang), { type }).format(items);
}
