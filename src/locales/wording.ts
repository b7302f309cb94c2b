import { en } from './en.js';
import { registry, type Message, type MessageKey, type Messages } from './registry.js';

export type Placeholders = Record<string, string | number>;

/** A tag that `Intl` accepts. Pages carry tags such as `en_US` that would make it throw. */
export function languageTag(lang: string): string {
  // Starting `Intl` takes longer than all the rest of loading, so plain cases do without.
  if (/^[a-z]{2}(-[A-Z]{2})?$/.test(lang)) return lang;
  try {
    return lang ? Intl.getCanonicalLocales(lang.replaceAll('_', '-'))[0]! : 'en';
  } catch {
    return 'en';
  }
}

/** Four digits get no separator, as they are often a year. */
export const formatNumber = (
  number: number,
  lang: string,
  options?: Intl.NumberFormatOptions,
): string =>
  !options && lang.startsWith('en') && /^\d{1,4}$/.test(`${number}`)
    ? `${number}`
    : number.toLocaleString(lang, options ?? { maximumFractionDigits: 20, useGrouping: 'min2' });

function lookUp(key: MessageKey, tag: string): Message {
  return (
    registry.locales.get(tag)?.[key] ??
    (tag === 'en' ? en[key] : lookUp(key, tag.slice(0, Math.max(tag.lastIndexOf('-'), 0)) || 'en'))
  );
}

export function wording(
  key: MessageKey,
  lang: string,
  placeholders: Placeholders = {},
  overrides?: Messages,
): string {
  const message = overrides?.[key] ?? lookUp(key, lang.toLowerCase());
  const text =
    typeof message === 'string'
      ? message
      : (message[new Intl.PluralRules(lang).select(Number(placeholders.n))] ?? message.other ?? '');
  return text.replace(/{(\w+)}/g, (placeholder, name: string) => {
    const value = Object.hasOwn(placeholders, name) ? placeholders[name]! : placeholder;
    return typeof value === 'number' ? formatNumber(value, lang) : value;
  });
}
