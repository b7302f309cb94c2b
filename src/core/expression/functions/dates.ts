// A day is held as its midnight in UTC, where every day has 24 hours.
import { isText } from '../../values.js';
import { compile, type FunctionDefinition } from '../compile.js';
import { toNumber } from '../operators.js';
import { ofValues, type Library } from './definition.js';

/** `month` counts from 1. */
type Day = [year: number, month: number, day: number];

const DAY_LENGTH = 86_400_000;
const DATE = /^(\d{4,6})-(\d\d)-(\d\d)([T ]([01]\d|2[0-3])(:[0-5]\d){1,2}(\.\d+)?)?$/;

/** Months and days run over into the next. `Date.UTC` would read the year 50 as 1950. */
const timeOf = ([year, month, day]: Day): number =>
  new Date(0).setUTCFullYear(year, month - 1, day);

/** None outside the years that a date field takes. */
function dayAt(time: number): Day | undefined {
  const date = new Date(time);
  const year = date.getUTCFullYear();
  return year > 0 ? [year, date.getUTCMonth() + 1, date.getUTCDate()] : undefined;
}

function readDay(value: unknown): Day | undefined {
  const match = isText(value) && DATE.exec(value.trim());
  if (!match) return undefined;
  const day = match.slice(1, 4).map(Number) as Day;
  // An impossible day runs over, and so comes back as another.
  return dayAt(timeOf(day))?.join() === day.join() ? day : undefined;
}

const writeDay = (day: Day): string =>
  day.map((part, index) => `${part}`.padStart(index ? 2 : 4, '0')).join('-');

/** `move` gives a time. */
const adding = (move: (start: Day, count: number) => number): FunctionDefinition =>
  ofValues(2, 2, (date, amount) => {
    const start = readDay(date);
    const count = toNumber(amount);
    const end = start && Number.isInteger(count) && dayAt(move(start, count));
    return end ? writeDay(end) : null;
  });

/** It stops at the end of a shorter month, which is day 0 of the next. */
const addMonths = ([year, month, day]: Day, count: number): number =>
  Math.min(timeOf([year, month + count, day]), timeOf([year, month + count + 1, 0]));

/**
 * Someone born on 29 February is a year older on 1 March. A date in the future counts down from 0,
 * so that a mistyped year doesn't pass for an adult's.
 */
function age(born: Day | undefined, today: Day | undefined): number | null {
  if (!born || !today) return null;
  const years = today[0] - born[0];
  const sinceBirthday = today[1] - born[1] || today[2] - born[2];
  return years * sinceBirthday < 0 ? years - Math.sign(years) : years;
}

export const DATES: Library = {
  today: { takes: [0, 0], compile: (_, scope) => scope.today() },
  age: {
    takes: [1, 1],
    compile([date], scope) {
      const born = compile(date!, scope);
      const today = scope.today();
      return (rank) => age(readDay(born(rank)), readDay(today()));
    },
  },
  days: ofValues(2, 2, (...dates) => {
    const [from, to] = dates.map(readDay);
    return from && to ? (timeOf(to) - timeOf(from)) / DAY_LENGTH : null;
  }),
  addDays: adding((start, count) => timeOf(start) + count * DAY_LENGTH),
  addMonths: adding(addMonths),
  addYears: adding((start, count) => addMonths(start, count * 12)),
};
