// SurveyJS's functions of values. Those that take a question by its name are in `translate.ts`.
import { asNumber, operation, towardsZero } from './arithmetic.js';
import { hasValue, isTruthy } from './comparisons.js';
import { Untranslatable } from './parse.js';
import type { Scope } from './scope.js';
import { BLANK, call, choose, comparison, literal, otherwise, type Term } from './terms.js';

type Translation = (inputs: Term[], scope: Scope) => Term;

const TODAY = call('today', [], 'date', true);
const ZERO = literal(0);
/** The kit has no function for a date's parts, so they are counted from this Saturday. */
const EPOCH = literal('2000-01-01');
const THIS_YEAR = operation(literal(2000), '+', call('age', [EPOCH], 'number'));

const number = (name: string, ...inputs: Term[]): Term => call(name, inputs, 'number');
const distance = (from: Term, to: Term): Term => number('abs', number('days', from, to));
const orToday = (date = TODAY): Term => (date.isFilled ? date : otherwise(date, TODAY));

function unitOf(unit: Term | undefined, usual: string, ...others: string[]): string {
  const name = unit ? String(unit.constant) : usual;
  if (name === usual || others.includes(name)) return name;
  throw new Untranslatable(`Dates can't be counted in ${unit!.code} here.`);
}

const ofNumbers =
  (name: string): Translation =>
  (inputs, scope) => {
    const isOfDates = inputs.some(({ kind }) => kind === 'date');
    const numbers = inputs.map((input) => asNumber(input, scope));
    return call(name, numbers, isOfDates ? 'date' : 'number', name === 'sum');
  };

function yearOf(date: Term): Term {
  if (date === TODAY) return THIS_YEAR;
  const years = operation(number('days', EPOCH, date), '/', literal(365.25));
  return operation(literal(2000), '+', number('floor', years));
}

/** The whole months since the epoch: the nearest first of a month, less one if that is yet to come. */
function monthsTo(date: Term): Term {
  const nearest = number('round', operation(number('days', EPOCH, date), '/', literal(30.437)));
  const isEarly = comparison(
    number('days', date, call('addMonths', [EPOCH, nearest], 'date')),
    '>',
    ZERO,
  );
  return operation(nearest, '-', isEarly);
}

function monthOf(date: Term): Term {
  const years = number('floor', operation(number('days', EPOCH, date), '/', literal(365.25)));
  return operation(
    operation(monthsTo(date), '-', operation(literal(12), '*', years)),
    '+',
    literal(1),
  );
}

const dayOf = (date: Term): Term =>
  operation(
    number('days', call('addMonths', [EPOCH, monthsTo(date)], 'date'), date),
    '+',
    literal(1),
  );

function round([value, digits]: Term[], scope: Scope): Term {
  if (digits?.constant && !value.isFilled)
    scope.warn(`round() of a blank is blank here, where SurveyJS gives ${digits.code}.`);
  return call('round', digits ? [value, digits] : [value], 'number', !!value.isFilled);
}

function weekdayOf(date: Term): Term {
  const days = operation(number('days', EPOCH, date), '-', literal(1));
  const weeks = number('floor', operation(days, '/', literal(7)));
  return operation(days, '-', operation(literal(7), '*', weeks));
}

function truncate([value, digits = ZERO]: Term[]): Term {
  if (digits.constant === 0) return towardsZero(value);
  if (typeof digits.constant !== 'number') throw new Untranslatable('trunc() needs fixed digits.');
  const scale = literal(10 ** digits.constant);
  return choose(
    call('answered', [value], 'boolean'),
    operation(towardsZero(operation(value, '*', scale), value), '/', scale),
    BLANK,
  );
}

function dateDiff([from, to, unit]: Term[]): Term {
  const isAge = to === TODAY && unit?.constant === 'years';
  if (!isAge) unitOf(unit, 'days');
  return isAge ? number('age', from) : distance(from, to);
}

function dateAdd([date, amount, unit]: Term[], scope: Scope): Term {
  const name = unitOf(unit, 'days', 'months', 'years');
  if (name === 'months')
    scope.warn('A month after 31 January is the end of February here, and in March in SurveyJS.');
  if (name === 'years')
    scope.warn('A year after 29 February is 28 February here, and 1 March in SurveyJS.');
  const adder = `add${name[0].toUpperCase()}${name.slice(1)}`;
  return choose(amount, call(adder, [date, amount], 'date', !!date.isFilled), BLANK);
}

/** Each with the fewest inputs that it takes. */
const FUNCTIONS = new Map<string, [number, Translation]>(
  Object.entries<[number, Translation]>({
    iif: [2, ([test, then, other = BLANK], scope) => choose(isTruthy(test, scope), then, other)],
    sum: [1, ofNumbers('sum')],
    min: [1, ofNumbers('min')],
    max: [1, ofNumbers('max')],
    avg: [1, (inputs, scope) => otherwise(ofNumbers('avg')(inputs, scope), ZERO)],
    count: [
      1,
      (inputs, scope) => {
        const counted = inputs.map((it) => (it.kind === 'list' ? it : hasValue(it, scope)));
        return call('count', counted, 'number', true);
      },
    ],
    round: [1, round],
    trunc: [1, truncate],
    today: [
      0,
      ([days]) =>
        days?.constant === 0 || !days ? TODAY : call('addDays', [TODAY, days], 'date', true),
    ],
    currentDate: [0, () => TODAY],
    currentYear: [0, () => THIS_YEAR],
    getDate: [
      1,
      ([date]) =>
        /^'(?!\d{4}-\d\d-\d\d')/.test(date.code) ? unknownDate(date) : { ...date, kind: 'date' },
    ],
    getYear: [1, ([date]) => (date.isFilled ? yearOf(date) : choose(date, yearOf(date), BLANK))],
    year: [0, ([date]) => yearOf(orToday(date))],
    month: [0, ([date]) => monthOf(orToday(date))],
    day: [0, ([date]) => dayOf(orToday(date))],
    weekday: [0, ([date]) => weekdayOf(orToday(date))],
    age: [1, ([date, unit]) => (unitOf(unit, 'years'), number('age', date))],
    diffDays: [2, ([from, to]) => otherwise(distance(from, to), ZERO)],
    dateDiff: [2, dateDiff],
    dateAdd: [2, dateAdd],
    isDisplayMode: [0, () => literal(false)],
  }),
);

function unknownDate({ code }: Term): never {
  throw new Untranslatable(`The date ${code} has to be written as YYYY-MM-DD.`);
}

export function translateCall(name: string, inputs: Term[], scope: Scope): Term {
  const [fewest, translation] = FUNCTIONS.get(name) ?? [];
  if (!translation) throw new Untranslatable(`The function ${name}() has no match.`);
  if (inputs.length < fewest!) throw new Untranslatable(`${name}() has too few arguments.`);
  return translation(inputs, scope);
}
