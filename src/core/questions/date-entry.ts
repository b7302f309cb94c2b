// What is typed in a date's three boxes: how it is read, and the one text that is posted for it.
import { isBlank } from '../values.js';
import { DATE_PARTS, monthNamed, simplify, type DatePart } from './date-language.js';

/** The text in each box. */
export type DateEntry = Record<DatePart, string>;

export const entryOf = (textOf: (part: DatePart) => string): DateEntry =>
  Object.fromEntries(DATE_PARTS.map((part) => [part, textOf(part)])) as DateEntry;

/** Each part's number, with what people write around it: `3rd`, `1er`, `tháng 3`, `2020 г.` */
const NUMBERS: Record<DatePart, RegExp> = {
  day: /^(0?[1-9]|[12]\d|3[01])[\s.:-]?(st|nd|rd|th|er|e|de|ste|го|[º°日号號일])?$/,
  month: /^(?:thang ?)?(0?[1-9]|1[0-2]) ?[月월]?$/,
  year: /^([1-9]\d{3}) ?(года?|року|[rгр年년])?$/,
};

/** It is 0 if the text is no such part. */
export function readPart(part: DatePart, text: string, lang: string): number {
  // A separator may follow, typed from habit.
  const number = NUMBERS[part].exec(simplify(text).replace(/ ?[.,/。-]$/, ''))?.[1];
  if (number) return +number;
  return part === 'month' ? monthNamed(text, lang) : 0;
}

export const daysIn = (year: number, month: number): number =>
  new Date(new Date(0).setUTCFullYear(year, month, 0)).getUTCDate();

export const toIso = (year: number, month: number, day: number): string =>
  [year, month, day].map((part) => `${part}`.padStart(2, '0')).join('-');

/** Whether it is a `YYYY-MM-DD` that the calendar has. */
export function isRealDate(text: string): boolean {
  const [, year, month, day] = /^(\d{4})-(0[1-9]|1[0-2])-(\d\d)$/.exec(text) ?? [];
  return +day! > 0 && +day! <= daysIn(+year!, +month!);
}

/** The numbers and the months' names in a text. Any time of day is left out, with its zone. */
function piecesOf(text: string, lang: string): { numbers: string[]; months: number[] } {
  const date = simplify(text).replace(/[t\s]\d\d?:\d\d.*/s, '');
  // Two Latin letters are more likely a word such as `de`.
  const words = date.split(/[\d\s,/-]+/).filter((word) => !/^\W*[a-z]{2}\W*$/.test(word));
  const months = words.map((word) => monthNamed(word, lang));
  return { numbers: date.match(/\d+/g) ?? [], months: months.filter(Boolean) };
}

/** Whether one box has been given more than one part. */
export function hasSeveralParts(text: string, lang: string): boolean {
  const { numbers, months } = piecesOf(text, lang);
  return numbers.length + months.length > 1 || numbers[0]?.length === 8;
}

/** The parts of a whole date, unless that would take a guess. */
function splitDate(text: string, lang: string): DateEntry | undefined {
  const { numbers, months } = piecesOf(text, lang);
  const year = numbers.find(({ length }) => length === 4);
  const others = numbers.filter(({ length }) => length < 3).map(Number);
  if (!year || numbers.length !== others.length + 1) return undefined;
  const [first, second, extra] = [...months, ...others];
  if (!others.length || second === undefined || extra !== undefined) return undefined;

  const entry = (month: unknown, day: unknown): DateEntry => ({
    day: String(day),
    month: String(month),
    year,
  });
  if (months.length || year === numbers[0] || first === second) return entry(first, second);
  if (first! > 12 === second > 12) return undefined;
  return first! > 12 ? entry(second, first) : entry(first, second);
}

/** The parts of the whole date that one of the boxes holds, if one does. */
export const spread = (entry: DateEntry, lang: string): DateEntry | undefined =>
  DATE_PARTS.map((part) => splitDate(entry[part], lang)).find(Boolean);

/**
 * `YYYY-MM-DD`, or `''`. What is no date is posted box for box, as `day=31&month=2&year=85`, so
 * that nothing is lost and no server takes it for some other date.
 */
export function toPosted(typed: DateEntry, lang: string): string {
  const entry = spread(typed, lang) ?? typed;
  if (Object.values(entry).every(isBlank)) return '';
  const [day, month, year] = DATE_PARTS.map((part) => readPart(part, entry[part], lang));
  const date = toIso(year!, month!, day!);
  return isRealDate(date) ? date : `${new URLSearchParams(entry)}`;
}

/** The boxes for a posted text or a value. Text that can't be split stays whole, as the day. */
export function fromPosted(text: string, lang: string): DateEntry {
  const boxes = text.startsWith('day=') && new URLSearchParams(text);
  if (boxes) return entryOf((part) => boxes.get(part) ?? '');
  return splitDate(text, lang) ?? entryOf((part) => (part === 'day' ? text : ''));
}
