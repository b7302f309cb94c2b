// The dates and times of the HTML standard, as the numbers that `min`, `max` and `step` work on.
import { daysIn } from '../../core/questions/date-entry.js';

const DAY = 86_400_000;
/** The last that JavaScript, and so a browser, can hold. */
const LAST_YEAR = 275_760;

/** Each gives `NaN` for a text that is no such moment. */
type Reader = (text: string) => number;

const midnight = (year: number, month: number, day: number): number =>
  year > 0 ? new Date(0).setUTCFullYear(year, month - 1, day) : NaN;

function readDate(text: string): number {
  const match = /^(\d{4,6})-(0[1-9]|1[0-2])-(\d\d)$/.exec(text);
  if (!match) return NaN;
  const [year, month, day] = [+match[1]!, +match[2]!, +match[3]!];
  const isReal = day > 0 && (day < 29 || day <= daysIn(year, month));
  return isReal ? midnight(year, month, day) : NaN;
}

/** In months since January 1970. */
function readMonth(text: string): number {
  const [, year = NaN, month = NaN] = /^(\d{4,6})-(0[1-9]|1[0-2])$/.exec(text) ?? [];
  return +year > 0 && +year <= LAST_YEAR ? (+year - 1970) * 12 + (+month - 1) : NaN;
}

/** The first week is the one with 4 January in it. */
function firstMonday(year: number): number {
  const fourth = midnight(year, 1, 4);
  return fourth - ((new Date(fourth).getUTCDay() + 6) % 7) * DAY;
}

function readWeek(text: string): number {
  const [, year = NaN, week = NaN] = /^(\d{4,6})-W(\d\d)$/.exec(text) ?? [];
  const monday = firstMonday(+year) + (+week - 1) * 7 * DAY;
  const isInYear = +week > 0 && (+week < 53 || monday < firstMonday(+year + 1));
  return isInYear ? monday : NaN;
}

function readTime(text: string): number {
  const match = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,3}))?)?$/.exec(text);
  if (!match) return NaN;
  const [, hours, minutes, seconds = 0, fraction = ''] = match;
  return ((+hours! * 60 + +minutes!) * 60 + +seconds) * 1000 + +fraction.padEnd(3, '0');
}

function readDateAndTime(text: string): number {
  const [, date = '', time = ''] = /^([\d-]{10,12})[T ](.{5,12})$/.exec(text) ?? [];
  return readDate(date) + readTime(time);
}

/** How an input's type turns its text, and its `step`, into numbers. */
export interface Scale {
  read: Reader;
  defaultStep: number;
  /** What one unit of `step` is worth. */
  unit: number;
  /** Where steps count from, with no `min` and no `value`. */
  base: number;
  /** Its `step` is rounded to whole units. */
  isWhole?: boolean;
}

export const MOMENT_SCALES: Record<string, Scale> = {
  date: { read: readDate, defaultStep: 1, unit: DAY, base: 0, isWhole: true },
  month: { read: readMonth, defaultStep: 1, unit: 1, base: 0, isWhole: true },
  week: { read: readWeek, defaultStep: 1, unit: 7 * DAY, base: -3 * DAY, isWhole: true },
  time: { read: readTime, defaultStep: 60, unit: 1000, base: 0 },
  'datetime-local': { read: readDateAndTime, defaultStep: 60, unit: 1000, base: 0 },
};
