import { enCore } from './en-core.js';
import { registry, type Message, type MessageKey, type Messages } from './registry.js';

export type Placeholders = Record<string, string | number>;

/** A tag that `Intl` accepts. Pages carry tags such as `en_US` that would make it throw. */
export function languageTag(lang: string): string {
  // Starting `Intl` takes longer than all the rest of loading, so plain English does without.
  if (/^en(-[A-Z]{2})?$/.test(lang)) return lang;
  try {
    return lang ? Intl.getCanonicalLocales(lang.replaceAll('_', '-'))[0]! : 'en';
  } catch {
    return 'en';
  }
}

let numberLocale = (lang: string): string[] => [lang, 'en'];

/** Has numbers written by `find`'s locales, which make up for the languages that a browser lacks. */
export function useNumberLocales(find: typeof numberLocale): void {
  numberLocale = find;
}

/** Four digits get no separator, as they are often a year. */
export const formatNumber = (
  number: number,
  lang: string,
  options?: Intl.NumberFormatOptions,
): string =>
  !options && lang.startsWith('en') && /^\d{1,4}$/.test(`${number}`)
    ? `${number}`
    : number.toLocaleString(
        numberLocale(lang),
        options ?? { maximumFractionDigits: 20, useGrouping: 'min2' },
      );

/** Gives the message and the language that it is in, whose plural rules it needs. */
function lookUp(key: MessageKey, tag: string): [Message, string] {
  const message =
    registry.locales.get(tag)?.[key] ?? (tag === 'en' ? (enCore as Messages)[key] : undefined);
  return message === undefined
    ? lookUp(key, tag.slice(0, Math.max(tag.lastIndexOf('-'), 0)) || 'en')
    : [message, tag];
}

export function wording(
  key: MessageKey,
  lang: string,
  placeholders: Placeholders = {},
  overrides?: Messages,
): string {
  const override = overrides?.[key];
  const [message, tag] = override == null ? lookUp(key, lang.toLowerCase()) : [override, lang];
  const text =
    typeof message === 'string'
      ? message
      : (message[new Intl.PluralRules([languageTag(tag), 'en']).select(Number(placeholders.n))] ??
        message.other ??
        '');
  return text.replace(/{(\w+)}/g, (placeholder, name: string) => {
    const value = Object.hasOwn(placeholders, name) ? placeholders[name]! : placeholder;
    if (typeof value === 'number') return formatNumber(value, lang);
    // The wording has punctuation of its own, so `Qty:` or `Qty: *` would give two colons.
    return name === 'label' ? value.replace(/\s?[:：][\s*]*$/, '') : value;
  });
}
