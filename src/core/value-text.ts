import { formatNumber } from '../locales/wording.js';
import { plainNumber } from './numbers.js';
import { isObject, toList, toText } from './values.js';

/** As a server expects it: `1234.5`, with no exponent. */
export const plainText = (value: unknown): string =>
  typeof value === 'number' ? plainNumber(value) : toText(value);

/** An expression's value as it is shown to the user. */
export function shownText(value: unknown, lang: string, format?: Intl.NumberFormatOptions): string {
  const describe = (item: unknown): string => {
    if (typeof item === 'number') return formatNumber(item, lang, format);
    return isObject(item) ? toText(item instanceof File ? item.name : '') : toText(item);
  };
  return toList(value).map(describe).filter(Boolean).join(', ');
}
