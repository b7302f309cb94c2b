import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { evaluate } from '../core/expression-support.js';

fc.configureGlobal({ seed: 1, numRuns: 300 });

const file = new File([], 'cv.pdf');
const ANSWERS = {
  empty: '',
  spaces: ' ',
  none: null,
  nothing: [],
  ticked: true,
  unticked: false,
  tags: ['Ham', 'Egg'],
  mood: { mon: '4', tue: '1', wed: null, thu: 'n/a' },
  blankMatrix: { mon: null, tue: [] },
  blankGroup: { street: '', same: false, inner: { city: ' ' } },
  guests: [{ age: 40, pets: [{ n: 1 }, { n: 2 }] }, { age: 9, pets: [{ n: 4 }] }, { age: null }],
  file,
  files: [file, file],
  tiny: 1.5e-30,
  huge: 1.25e300,
  largest: Number.MAX_VALUE,
  noisyUp: 0.1 * 3 * 10,
  noisyDown: 4.35 * 100,
};

const RULES = {
  'if gives one of its sides': [
    ["if(ticked, 'a', 'b')", 'a'],
    ["if(spaces, 'a', 'b')", 'b'],
    ["if(nothing, 'a', 'b')", 'b'],
    ["if(true, 1, matches('', '('))", 1],
  ],
  'answered is true for 0, and for whatever holds an answer': [
    ...['0', 'ticked', 'tags', 'mood', 'file', 'guests'].map((x) => [`answered(${x})`, true]),
    ...'absent none empty spaces unticked nothing blankMatrix blankGroup'
      .split(' ')
      .map((x) => [`answered(${x})`, false]),
  ],
  'sum and avg take numbers from values, lists and matrices': [
    ["sum(1, [2, ['3']], ticked, unticked)", 7],
    ['sum(mood)', 5],
    ['sum(guests)', 56],
    ["sum('١٢', file, 'x')", 12],
    ['sum(0.1, 0.2)', 0.3],
    ['sum(1000000.1, -1000000)', 0.1],
    ['sum(0.3, -0.1, -0.2)', 0],
    ['sum(largest, largest)', null],
    ['avg(mood)', 2.5],
    ['avg(0, none, empty, 3)', 1.5],
    ['avg(ticked, unticked)', 0.5],
    ['avg(0.1, 0.2)', 0.15],
  ],
  'min and max take numbers, or else dates and times': [
    ["min('10', '9')", 9],
    ["max('10', 9, none)", 10],
    ['max(-2, -1, empty)', -1],
    ['min(mood)', 1],
    ["min('2030-01-10', empty, '2030-01-09')", '2030-01-09'],
    ["max('2031-01-01', '20301-01-01')", '20301-01-01'],
    ["max(['09:30', '10:00'])", '10:00'],
    ["max('2030-01-01', 3)", 3],
    ['max(tags)', null],
  ],
  'count, any and all look at what is true, and take a row as one item': [
    ["count(1, 0, ticked, unticked, 'a', empty)", 3],
    ['count(mood)', 3],
    ['count(guests)', 3],
    ['count(pets for guests)', 3],
    ['count(file)', 1],
    ['count(files)', 2],
    ['any(unticked, 0, tags)', true],
    ['any(unticked, 0)', false],
    ['any(blankGroup)', false],
    ['any([blankGroup])', true],
    ['all(ticked, none, tags)', true],
    ['all(ticked, unticked)', false],
    ['all(blankGroup)', false],
    ['all([blankGroup])', true],
  ],
  'a list function has a result for nothing': Object.entries({
    ...{ sum: 0, count: 0, any: false, all: true },
    ...{ avg: null, min: null, max: null, join: null },
  }).flatMap(([name, result]) =>
    ['absent', 'nothing', 'spaces', 'blankMatrix'].map((x) => [`${name}(${x})`, result]),
  ),
  'join writes what is answered': [
    ['join(tags)', 'Ham, Egg'],
    ["join(tags, '')", 'HamEgg'],
    ["join([0, empty, unticked and 'x', [tags]], ' ')", '0 Ham Egg'],
    ['join(mood)', '4, 1, n/a'],
    ['join(files)', 'cv.pdf, cv.pdf'],
  ],
  'round takes halves away from zero, as they are written': [
    ['round(2.5)', 3],
    ['round(-2.5)', -3],
    ['round(0.5)', 1],
    ['round(0.49999999999999994)', 0],
    ['round(1.005, 2)', 1.01],
    ["round('-1.005', '2')", -1.01],
    ['round(9.995, 2)', 10],
    ['round(1250, -2)', 1300],
    ['round(50, -2)', 100],
    ['round(50, -3)', 0],
    ['round(-0.4)', 0],
    ['round(-0.004)', 0],
    ['round(1.5, none)', 2],
    ['round(1.55, 1.9)', 1.6],
    ['round(1.5, huge)', 1.5],
    ['round(1.5, -huge)', 0],
    ['round(tiny, 30)', 2e-30],
    ['round(huge, 2)', 1.25e300],
    ['round(huge, -299)', 1.3e300],
    ['round(largest, -308)', null],
    ["round(1.5, 'x')", null],
  ],
  'floor and ceil see through noise, and only noise': [
    ['floor(-1.5)', -2],
    ['ceil(1.2)', 2],
    ['ceil(-0.5)', 0],
    ['floor(noisyDown)', 435],
    ['ceil(noisyUp)', 3],
    ['floor(10 / 3 * 3)', 10],
    ['ceil(20 / 3 * 3)', 20],
    ['floor(0.999999999999)', 0],
    ['floor(9999999999999.99)', 9999999999999],
    ['ceil(tiny)', 1],
    ["abs('-3')", 3],
  ],
  'a number function gives null for what is no number': ['round', 'floor', 'ceil', 'abs'].flatMap(
    (name) => ['absent', 'none', 'empty', "'x'", 'tags'].map((x) => [`${name}(${x})`, null]),
  ),
  'text functions change text, or each text in a list': [
    ["lower('ÄB')", 'äb'],
    ["upper('größe')", 'GRÖSSE'],
    ["trim(' a b ')", 'a b'],
    ['upper(absent)', ''],
    ['lower(tags)', ['ham', 'egg']],
    ["words('It’s 3.5 km — or so.')", 5],
    ['words(absent)', 0],
    [String.raw`matches(12, '\d+')`, true],
    ["matches(absent, '.+')", false],
  ],
};

for (const [rule, cases] of Object.entries(RULES))
  test(rule, () => {
    for (const [source, wanted] of cases)
      assert.deepEqual({ [source]: evaluate(source, ANSWERS) }, { [source]: wanted });
  });

/** A whole number of hundredths, say, as the nearest double. */
const decimal = (units, places) => Number(`${units}e${-places}`);

test('money in 1,000 rows adds up to the cent', () => {
  const row = fc.tuple(fc.bigInt(-5n, 99n), fc.bigInt(0n, 10n ** 9n));
  const orders = fc.sample(fc.array(row, { minLength: 1000, maxLength: 1000 }), 20);
  // Rounding errors that all lean one way.
  orders.push(Array(1000).fill([1n, 10n]), Array(1000).fill([3n, 1999n]));
  for (const order of orders) {
    const items = order.map(([qty, cents]) => ({ qty: Number(qty), price: decimal(cents, 2) }));
    const exact = order.reduce((sum, [qty, cents]) => sum + qty * cents, 0n);
    assert.equal(evaluate('sum(qty * price for items)', { items }), decimal(exact, 2));
  }
});

test('round agrees with exact arithmetic', () => {
  const units = fc.oneof(fc.bigInt(0n, 10n ** 14n), fc.bigInt(0n, 999n));
  const dropped = fc.constantFrom(0n, 4n, 5n, 9n);
  const places = fc.oneof(fc.integer({ min: -4, max: 6 }), fc.integer({ min: -280, max: 280 }));
  fc.assert(
    fc.property(units, dropped, places, fc.constantFrom(1n, -1n), (kept, last, digits, sign) => {
      const x = decimal(sign * (kept * 10n + last), digits + 1);
      const wanted = decimal(sign * (last < 5n ? kept : kept + 1n), digits);
      assert.equal(evaluate('round(x, digits)', { x, digits }), wanted);
    }),
  );
});

test('words divides a long text as Intl.Segmenter does', () => {
  const segmenter = new Intl.Segmenter('en', { granularity: 'word' });
  const piece = fc.constantFrom(
    ..."  \n\u202f.,'-_1😀𐐀。",
    'word',
    '我喜欢猫',
    'ภาษาไทย',
    '\u0301',
  );
  fc.assert(
    fc.property(fc.array(piece, { minLength: 200, maxLength: 400 }), (pieces) => {
      const text = pieces.join('');
      const words = [...segmenter.segment(text)].filter(
        ({ isWordLike, segment }) => isWordLike || /[\p{L}\d]/u.test(segment),
      );
      assert.equal(evaluate('words(text)', { text }), words.length);
    }),
    { numRuns: 50 },
  );
});
