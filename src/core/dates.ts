import { intlLocales, ownFormats } from '../locales/formats.js';
import { formatNumber } from '../locales/wording.js';

/** By a pattern from the language's own locale, if that has any. */
export function writeOwnDate(
  date: Date,
  lang: string,
  pattern: 'date' | 'month',
): string | undefined {
  const own = ownFormats(lang);
  return own?.[pattern]
    .replace('{day}', formatNumber(date.getUTCDate(), lang))
    .replace('{month}', own.months.split(' ')[date.getUTCMonth()]!)
    .replace('{year}', formatNumber(date.getUTCFullYear(), lang));
}

/** The value of an input of that `type`, as `lang` writes it. Other text stays as it is. */
export function formatDate(type: string, value: string, lang: string): string {
  const timeStyle = /:.*:/.test(value) ? 'medium' : 'short';
  const formats: Record<string, [string, Intl.DateTimeFormatOptions] | undefined> = {
    date: [value, { dateStyle: 'long' }],
    month: [value, { year: 'numeric', month: 'long' }],
    time: [`1970-01-01T${value}Z`, { timeStyle }],
    'datetime-local': [`${value}Z`, { dateStyle: 'long', timeStyle }],
  };
  const [moment, options] = formats[type] ?? [];
  const date = new Date(moment ?? NaN);
  if (isNaN(+date)) return value;

  if (ownFormats(lang)) {
    const day = type !== 'time' && writeOwnDate(date, lang, type === 'month' ? 'month' : 'date');
    const time = /\d\d:\d\d(:\d\d)?/.exec(value)?.[0];
    const local = time?.replace(/\d/g, (digit) => formatNumber(+digit, lang));
    return [day, local].filter(Boolean).join(', ');
  }
  // The control is Gregorian, so a limit in the Persian or Thai calendar would mislead.
  const calendar = lang.includes('-ca-') ? undefined : 'gregory';
  return date.toLocaleString(intlLocales(lang), { ...options, calendar, timeZone: 'UTC' });
}
