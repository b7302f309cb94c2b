import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseNumber } from '../../src/core/numbers.js';
import { withoutUnit, withUnit } from '../../src/core/questions/units.js';
import { limitWords } from '../../src/core/questions/word-limit.js';
import { shuffled } from '../../src/core/shuffled-order.js';
import { choice, formOf, input, step } from './outline.js';

function verdictOn(text, attributes) {
  const field = input({ name: 'a', type: 'textarea', ...attributes });
  limitWords(field.node);
  return formOf([step({}, field)])
    .post({ a: text })
    .broken().a;
}

for (const [text, words] of [
  ['one  two\r\nthree ', 3],
  ['It’s 3.5 km — or so.', 5],
  ['a well-known name', 4],
  ['我喜欢北京', 3],
  ['東京へ行く', 3],
  ['ฉันชอบกินข้าว', 4],
])
  test(`max-words takes ${JSON.stringify(text)} for ${words} words`, () => {
    assert.equal(verdictOn(text, { maxWords: words }), undefined);
    assert.equal(verdictOn(text, { maxWords: words - 1 }), `Use at most ${words - 1} words.`);
  });

test('a word limit takes the error-message, and spares a read-only field', () => {
  assert.equal(verdictOn('a b', { maxWords: 1 }), 'Use at most 1 word.');
  assert.equal(verdictOn('a b', { maxWords: 1, errorMessage: 'Shorter' }), 'Shorter');
  assert.equal(verdictOn('a b', { maxWords: 1, readOnly: true }), undefined);
});

test('a posted line break is one character', () => {
  assert.equal(verdictOn('a\r\nb', { maxLength: 3 }), undefined);
  assert.equal(verdictOn('a\r\nbc', { maxLength: 3 }), 'Use at most 3 characters.');
});

for (const [prefixText, suffixText, typed, number, lang = 'en'] of [
  ['£', '', '£1,200', '1200'],
  ['£', '', ' -£5', '-5'],
  ['£', '', '£-5', '-5'],
  ['£', '', '£.50', '0.50'],
  ['£', '', '5 £', '5'],
  ['£', 'per month', '£5 Per  Month', '5'],
  ['', 'kg', '12 KG ', '12'],
  ['', 'm²', '12m2', '12'],
  ['', '€', '1.200,50\u00a0€', '1200.50', 'de'],
  ['¥', '', '￥５００', '500', 'ja'],
  ['', '₪', '\u200f\u200e-5\u00a0\u200f₪', '-5', 'he'],
  ['Rs.', '', 'rs.500', '500'],
  ['Rs', '', 'Rs.500', undefined],
  ['£', '', '$5', undefined],
  ['$', '', 'A$5', undefined],
  ['£', '', '£5k', undefined],
  ['£', '', '££5', undefined],
  ['£', '', '-£-5', undefined],
  ['£', '', '1£2', undefined],
  ['£', '', '£', undefined],
  ['', 'g', '5 kg', undefined],
  ['', 'm', '5 mm', undefined],
  ['', 'm', '5 m2', undefined],
])
  test(`${JSON.stringify(typed)} in a ${prefixText}${suffixText} field is ${number}`, () =>
    assert.equal(parseNumber(withoutUnit(typed, { prefixText, suffixText }), lang), number));

test('a summary spaces a unit as it is written', () => {
  const shown = [
    { prefixText: '£' },
    { prefixText: 'CHF' },
    { suffixText: 'kg' },
    { suffixText: '%' },
  ].map((units) => withUnit('-5', units, true));
  assert.deepEqual(shown, ['-£5', '-CHF 5', '-5 kg', '-5%']);
  assert.equal(withUnit('-ada', { prefixText: '@' }, false), '@-ada');
});

const NONE = { value: 'none', label: 'None', exclusive: true };
const BOTH = 'Choose “None” or other options, not both.';

test('an exclusive option is a full answer alone, and is refused with any other', () => {
  const unsure = { value: 'unsure', exclusive: true };
  const form = formOf([
    step({}, choice({ name: 'a', multiple: true, min: 2 }, 'x', 'y', NONE, unsure)),
  ]);
  assert.deepEqual(
    ['a=none', 'a=x', 'a=x&a=y', 'a=x&a=none', 'a=none&a=unsure'].map(
      (it) => form.post(it).broken().a,
    ),
    [undefined, 'Choose at least 2 options.', undefined, BOTH, BOTH],
  );
});

test('an exclusive option in data is refused with another too', () => {
  const field = choice({ name: 'a', multiple: true, options: ['x', NONE] }, 'x', 'none');
  assert.equal(
    formOf([step({}, field)])
      .post('a=x&a=none')
      .broken().a,
    BOTH,
  );
});

test('an exclusive option that is off the path does not count', () => {
  const field = choice({ name: 'a', multiple: true }, 'x', { ...NONE, showIf: 'b' });
  const form = formOf([step({}, input({ name: 'b' }), field)]);
  assert.equal(form.post('a=x&a=none').broken().a, undefined);
  assert.equal(form.post('a=x&a=none&b=1').broken().a, BOTH);
});

test('every order of a shuffle is as likely, though the values differ by one digit', () => {
  const counts = new Map();
  for (let seed = 0; seed < 24_000; seed++) {
    const order = shuffled(['1', '2', '3', '4'], `${seed}`, (it) => it).join('');
    counts.set(order, (counts.get(order) ?? 0) + 1);
  }
  const chiSquare = [...counts.values()].reduce((sum, n) => sum + (n - 1000) ** 2 / 1000, 0);
  assert.equal(counts.size, 24);
  // The 99.9th percentile for 23 degrees of freedom.
  assert.ok(chiSquare < 49.7, `${chiSquare}`);
});

test('a new option leaves the others in their order, and those with no key stay last', () => {
  const order = (items) =>
    shuffled([...items], 'seed', (it) => (it < 'x' ? it : undefined)).join('');
  assert.equal(order('zabcdefyg').replace('g', ''), order('zabcdefy'));
  assert.match(order('zabcdefy'), /zy$/);
});
