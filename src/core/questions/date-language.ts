// How a language writes dates. The calendar is always the Gregorian, whatever the language's own.
import { intlLocales, ownFormats } from '../../locales/formats.js';
import type { Formats } from '../../locales/translations.js';
import { writeOwnDate } from '../dates.js';
import { toAscii } from '../numbers.js';

export type DatePart = 'day' | 'month' | 'year';

export const DATE_PARTS: readonly DatePart[] = ['day', 'month', 'year'];

const formatOf = (lang: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(intlLocales(lang), { ...options, calendar: 'gregory', timeZone: 'UTC' });

/** A `YYYY-MM-DD` in words, or with no `day` its month and year. */
export const writeOut = (date: string, lang: string, day = true): string =>
  writeOwnDate(new Date(date), lang, day ? 'date' : 'month') ??
  formatOf(lang, day ? { dateStyle: 'long' } : { month: 'long', year: 'numeric' }).format(
    new Date(date),
  );

// Starting `Intl` is slow, so the commonest languages do without.
const orders = new Map<string, readonly DatePart[]>([
  ['en', ['month', 'day', 'year']],
  ['en-GB', DATE_PARTS],
]);

function findOrder(lang: string): DatePart[] {
  const partsWith = (month: 'long' | 'numeric'): Intl.DateTimeFormatPart[] =>
    formatOf(lang, { day: 'numeric', month, year: 'numeric' }).formatToParts(0);
  const inWords = partsWith('long');
  // Persian's 2020/3/4 runs from the left, against its text, so the day is what is read first.
  const isRightToLeft = inWords.some(({ value }) => /\p{sc=Arabic}/u.test(value));
  const types = (isRightToLeft ? inWords : partsWith('numeric')).map(({ type }) => type);
  return [...DATE_PARTS].sort((a, b) => types.indexOf(a) - types.indexOf(b));
}

export function orderOf(lang: string): readonly DatePart[] {
  const own = ownFormats(lang);
  if (own) return own.order;
  if (!orders.has(lang)) orders.set(lang, findOrder(lang));
  return orders.get(lang)!;
}

/** In small letters and ASCII digits, without accents, invisible marks or spaces at its ends. */
export const simplify = (text: string): string =>
  toAscii(text)
    .toLowerCase()
    .normalize('NFD')
    // Not every mark: in Thai one is all that tells March from January.
    .replace(/[\u0300-\u036f\u064b-\u065f\p{Cf}]/gu, '')
    .normalize()
    .replaceAll('ı', 'i')
    .trim();

const lettersOf = (text: string): string => simplify(text).replace(/[^\p{L}\p{M}]/gu, '');

type MonthName = [name: string, month: number];

const monthNames = new Map<string | Formats, MonthName[]>();

/** Long and short, alone and as they stand beside a day: `marzec` and `marca`, or `de marzo`. */
function findNames(lang: string): MonthName[] {
  const formats = (['long', 'short'] as const).flatMap((month) => [
    formatOf(lang, { month }),
    formatOf(lang, { month, day: 'numeric' }),
  ]);
  return formats.flatMap((format) =>
    Array.from({ length: 12 }, (_, index): MonthName => {
      const name = lettersOf(format.format(Date.UTC(2001, index)));
      return [name, index + 1];
    }),
  );
}

/** Alone, and with any ending that a date gives them: `martxoa` and `martxoaren`. */
function ownNames({ months, date }: Formats): MonthName[] {
  const ending = /\{month\}(\p{L}*)/u.exec(date)![1]!;
  return months
    .split(' ')
    .flatMap((name, index) =>
      [name, name + ending].map((form): MonthName => [lettersOf(form), index + 1]),
    );
}

function namesOf(lang: string): MonthName[] {
  const own = ownFormats(lang);
  // A locale may arrive after its language has been read without it.
  const key = own ?? lang;
  if (!monthNames.has(key)) monthNames.set(key, own ? ownNames(own) : findNames(lang));
  return monthNames.get(key)!;
}

/**
 * The month, from 1, whose name in `lang` or in English begins with `text`. It is 0 if there is
 * none or several, or if `text` is a lone letter.
 */
export function monthNamed(text: string, lang: string): number {
  const typed = lettersOf(text);
  if (typed.length < 2 || /\p{Nd}/u.test(text)) return 0;
  // Czech's June is the beginning of its July.
  const exact = namesOf(lang).filter(([name]) => name === typed);
  const matches = exact.length
    ? exact
    : [...namesOf(lang), ...namesOf('en')].filter(([name]) => name.startsWith(typed));
  const [month = 0, another] = new Set(matches.map(([, number]) => number));
  return another ? 0 : month;
}
