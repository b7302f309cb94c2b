import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Temporal } from '@js-temporal/polyfill';
import fc from 'fast-check';
import { evaluate } from '../core/expression-support.js';

/** Two are a day apart, two have lost a midnight, one a whole day, and one moves by half an hour. */
const ZONES = [
  'Pacific/Kiritimati',
  'Pacific/Pago_Pago',
  'America/Sao_Paulo',
  'Asia/Beirut',
  'Pacific/Apia',
  'Australia/Lord_Howe',
];
const CLOCK_CHANGES = ['2018-11-04', '2019-02-17', '2026-03-29', '2011-12-30', '2026-10-04'];
const LEAP_DAYS = ['0004-02-29', '1900-02-28', '2000-02-29', '2023-02-28', '2024-02-29'];

const between = (min, max) => fc.integer({ min, max });
const anyDay = fc.oneof(
  fc
    .record({
      year: fc.oneof(between(1, 99), between(1890, 2110), between(9990, 20_000)),
      month: between(1, 12),
      day: fc.oneof(between(1, 31), between(28, 31)),
    })
    .map((parts) => Temporal.PlainDate.from(parts)),
  fc
    .tuple(fc.constantFrom(...CLOCK_CHANGES, ...LEAP_DAYS), between(-1, 1))
    .map(([day, days]) => Temporal.PlainDate.from(day).add({ days })),
);

/** As a date field writes it. */
const textOf = (day) => (day.year < 1 ? null : day.toString().replace(/^\+0*/, ''));

function checkAgainstTemporal(from, to, n) {
  const run = (source) => evaluate(source, { from: textOf(from), to: textOf(to), n }, textOf(to));
  assert.equal(run('days(from, to)'), from.until(to).days);
  assert.equal(run('addDays(from, n)'), textOf(from.add({ days: n })));
  assert.equal(run('addMonths(from, n)'), textOf(from.add({ months: n })));
  assert.equal(run('addYears(from, n)'), textOf(from.add({ years: n })));
  assert.equal(run('age(from)'), from.until(to, { largestUnit: 'years' }).years);
}

for (const [seed, zone] of ZONES.entries())
  test(`dates agree with Temporal in ${zone}`, () => {
    process.env.TZ = zone;
    assert.notEqual(new Date(2026, 0).getTimezoneOffset(), 0);
    const count = fc.oneof(between(-13, 13), between(-5000, 5000));
    fc.assert(fc.property(anyDay, anyDay, count, checkAgainstTemporal), { seed, numRuns: 250 });
  });

test('a birthday falls where Temporal puts it, on 29 February too', () => {
  for (const born of ['2008-02-28', '2008-02-29', '2008-03-01', '2008-12-31', '2008-01-01'])
    for (const years of [0, 1, 4, 18, 92])
      for (const days of [-1, 0, 1]) {
        const from = Temporal.PlainDate.from(born);
        checkAgainstTemporal(from, from.add({ years }).add({ days }), years);
      }
});

test('a date with a time counts as its day', () => {
  assert.equal(evaluate("days('2026-01-01T23:59', '2026-01-02T00:00:30.5')"), 1);
  assert.equal(evaluate("addDays('2026-01-31T09:00', '1')"), '2026-02-01');
  assert.equal(evaluate("age('2008-06-15T23:00')", {}, '2026-06-15'), 18);
});

test('a blank or impossible date gives null', () => {
  const impossible = '2026-02-29 2026-13-01 2026-04-31 2026-01-00 0000-01-01 999999-01-01';
  const otherwise = '2026-01 26-01-01 01/02/2026 2026-01-01T25:00 2026-01-01T09:00Z';
  const calls = ['age(x)', 'days(x, today())', 'days(today(), x)', 'addDays(x, 1)'];
  for (const x of [null, '', 20260101, ...`${impossible} ${otherwise}`.split(' ')])
    for (const source of [...calls, 'addMonths(x, 1)', 'addYears(x, 1)'])
      assert.equal(evaluate(source, { x }), null, `${source} of ${x}`);
});

test('adding what is no whole number, or too much, gives null', () => {
  for (const n of [null, '', 'x', 1.5, 1e9, -1e9, 1e300])
    for (const name of ['addDays', 'addMonths', 'addYears'])
      assert.equal(evaluate(`${name}(today(), n)`, { n }), null, `${name} of ${n}`);
});
