import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MAX_RANKED_OPTIONS } from '../../src/core/limits.js';
import { answerIn, rearranged, toOrder } from '../../src/core/questions/ranking-order.js';
import { postedName, Ranking } from '../../src/core/questions/ranking.js';
import { formOf, group, input, output, step } from './outline.js';

const REQUIRED = 'Put these in order, or choose to keep this order.';
const REFUSED = 'Check this answer.';

const option = (value, more) =>
  group({ localName: 'wf-option', value, label: value.toUpperCase(), ...more });

function ranking(attributes, ...options) {
  const place = () => ({ type: 'hidden', name: postedName(attributes.name), willValidate: false });
  return { node: new Ranking(attributes), children: [...options, ...options.map(place), place()] };
}

const formWith = (attributes, options, ...others) =>
  formOf([
    step({}, input({ name: 'on' }), ranking({ name: 'r', ...attributes }, ...options), ...others),
  ]);
const abc = (third) => [option('a'), option('b'), option('c', third)];
const posting = (letters) => [...letters].map((letter) => `r[]=${letter}`).join('&');

const VERDICTS = [
  [{}, {}, '', undefined],
  [{}, {}, 'cab', undefined],
  [{ name: 'r[]' }, {}, 'cab', undefined],
  [{ required: true }, {}, '', REQUIRED],
  [{ required: true }, {}, 'abc', undefined],
  [{ requiredIf: 'not on' }, {}, '', REQUIRED],
  [{ required: true, errorMessage: 'Rank them' }, {}, '', 'Rank them'],
  [{ required: true, showIf: 'on' }, {}, '', undefined],
  [{ required: true, disabled: true }, {}, 'x', undefined],
  [{}, {}, 'ab', REFUSED],
  [{}, {}, 'abx', REFUSED],
  [{}, {}, 'abb', REFUSED],
  [{}, {}, 'abca', REFUSED],
  [{}, {}, 'abcxyz', REFUSED],
  [{}, { showIf: 'on' }, 'abc', REFUSED],
  [{}, { showIf: 'on' }, 'ba', undefined],
  [{}, { showIf: 'not on' }, 'ba', REFUSED],
  [{}, { disabledIf: 'not on' }, 'abc', REFUSED],
  [{}, { disabled: true }, 'ba', undefined],
  [{ validIf: "r[0] != 'a'" }, {}, 'abc', REFUSED],
  [{ validIf: "r[0] != 'a'" }, {}, 'bac', undefined],
];

for (const [attributes, third, posted, message] of VERDICTS)
  test(`a ranking ${JSON.stringify([attributes, third])} of "${posted}" gives ${message}`, () =>
    assert.equal(formWith(attributes, abc(third)).post(posting(posted)).broken()['r[]'], message));

test('its value is the posted order, an empty list for none, and nothing off the path', () => {
  const form = formWith({ showIf: 'not on' }, abc());
  assert.deepEqual(form.post(posting('cab')).value.r, ['c', 'a', 'b']);
  assert.deepEqual(form.post('').value.r, []);
  assert.equal(form.post(`on=1&${posting('cab')}`).value.r, undefined);
});

test('a required ranking holds nobody up while it has nothing to rank', () => {
  const form = formWith({ required: true }, [option('a', { showIf: 'on' })]);
  assert.deepEqual(form.post('').broken(), {});
  assert.deepEqual(form.post('on=1').broken(), { 'r[]': REQUIRED });
});

test('expressions and the summary read its places and its labels', () => {
  const outputs = Object.entries({
    first: 'r[0]',
    words: "join(label(r), ' > ')",
    best: 'label(r[0])',
    unordered: "r == ['a', 'b', 'c']",
    exact: "join(r, ',') == 'a,b,c'",
  }).map((it) => output(...it));
  const form = formWith({}, abc({ liveLabel: 'See {on}' }), ...outputs);
  const { first, words, best, unordered, exact } = form.post(`on=1&${posting('cab')}`).value;
  assert.deepEqual(
    [first, words, best, unordered, exact],
    ['c', 'See 1 > A > B', 'See 1', true, false],
  );
  assert.equal(form.field('r[]').ownText(), 'See 1, A, B');
});

test('mistakes in its markup are named, but branches may share a value', () => {
  const mistakesOf = (...options) => formWith({}, options).field('r[]').mistakes.join();
  assert.match(mistakesOf(option('a'), option('a')), /two options with the value "a"/);
  assert.match(mistakesOf(option('a'), option('')), /an option with no value/);
  assert.equal(mistakesOf(option('a', { showIf: 'on' }), option('a', { showIf: 'not on' })), '');
  const many = (length) => Array.from({ length }, (_, index) => option(`o${index}`));
  assert.equal(mistakesOf(...many(MAX_RANKED_OPTIONS)), '');
  assert.match(mistakesOf(...many(MAX_RANKED_OPTIONS + 1)), /over the limit of 200 options/);
});

for (const [given, answer] of [
  [['c', 'a', 'b'], 'cab'],
  ['["c","a","b"]', 'cab'],
  [['c'], 'cab'],
  ['b', 'bac'],
  [['c', 'x', 'c', null, {}, 'b'], 'cba'],
  [['x'], ''],
  ['[', ''],
  [null, ''],
])
  test(`the value ${JSON.stringify(given)} gives the order "${answer}"`, () =>
    assert.equal(answerIn(toOrder(given), [...'abc']).join(''), answer));

test('a move leaves an option that is away in its place', () =>
  assert.equal(rearranged([...'axbc'], [...'cab']).join(''), 'cxab'));
