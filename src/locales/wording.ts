import { enCore } from './en-core.js';
import { registry, type Message, type MessageKey, type Messages } from './registry.js';

export type Placeholders = Record<string, string | number>;

/** `en`, perhaps with a region. */
export const isPlainEnglish = (lang: string): boolean => /^en(-[A-Z]{2})?$/.test(lang);

/** A tag that `Intl` accepts. Pages carry tags such as `en_US` that would make it throw. */
export function languageTag(lang: string): string {
  // Starting `Intl` takes longer than all the rest of loading, so plain English does without.
  if (isPlainEnglish(lang)) return lang;
  try {
    return lang ? Intl.getCanonicalLocales(lang.replaceAll('_', '-'))[0]! : 'en';
  } catch {
    return 'en';
  }
}

/** A message, and the language that it is in, whose plural rules it needs. */
export type Found = [message: Message, tag: string];

/** For `en`, or `en` and a region, as the page has amended them. */
export const findEnglish = (key: MessageKey, lang: string): Found => [
  registry.locales.get(lang.toLowerCase())?.[key] ??
    registry.locales.get('en')?.[key] ??
    (enCore as Messages)[key]!,
  'en',
];

let findMessage = findEnglish;
let numberLocale = (lang: string): string[] => [lang, 'en'];

/** Is called by `other-languages.ts`. Until then there is only English. */
export function useLanguages(words: typeof findMessage, numbers: typeof numberLocale): void {
  findMessage = words;
  numberLocale = numbers;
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

export function wording(
  key: MessageKey,
  lang: string,
  placeholders: Placeholders = {},
  overrides?: Messages,
): string {
  const override = overrides?.[key];
  const [message, tag] = override == null ? findMessage(key, lang) : [override, lang];
  const text =
    typeof message === 'string'
      ? message
      : (message[new Intl.PluralRules([tag, 'en']).select(Number(placeholders.n))] ??
        message.other ??
        '');
  return text.replace(/{(\w+)}/g, (placeholder, name: string) => {
    const value = Object.hasOwn(placeholders, name) ? placeholders[name]! : placeholder;
    if (typeof value === 'number') return formatNumber(value, lang);
    // The wording has punctuation of its own, so `Qty:` or `Qty: *` would give two colons.
    return name === 'label' ? value.replace(/\s?[:：][\s*]*$/, '') : value;
  });
}
