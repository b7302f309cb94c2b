import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  assertSearchable,
  findMatches,
  findNamed,
  OptionList,
  withPicked,
} from '../../src/core/search/option-list.js';

const listOf = (...options) =>
  new OptionList(options.map((it) => (it.label ? it : { value: it, label: it })));
const matches = (text, ...labels) => findMatches([listOf(...labels)], text).map((it) => it.label);
const named = (text, ...options) => findNamed([listOf(...options)], text)?.value;

const FOUND = [
  ['cote divoire', 'Côte d’Ivoire'],
  ["COTE D'IVOIRE", 'Côte d’Ivoire'],
  ['tromso', 'Tromsø'],
  ['lodz', 'Łódź'],
  ['giessen', 'Gießen'],
  ['STRAẞE', 'Strasse'],
  ['istanbul', 'İstanbul'],
  ['DIYARBAKIR', 'Diyarbakır'],
  ['da nang', 'Đà Nẵng'],
  ['ｔｏｋｙｏ', 'Tokyo'],
  ['ｶﾞｰﾅ', 'ガーナ'],
  ['がーな', 'ガーナ'],
  ['하', '한국'],
  ['ΟΔΟΣ', 'οδόστρωμα'],
  ['орел', 'Орёл'],
  ['الاردن', 'الأُرْدُنّ'],
  ['שלום', 'שָׁלוֹם'],
  ['kingdom  united ', 'United Kingdom'],
  ['guinea-bissau', 'Guinea Bissau'],
  ['st. lucia', 'St Lucia'],
  ['(', 'Cocos (Keeling) Islands'],
  ['c++', 'C++'],
];
for (const [text, label] of FOUND)
  test(`"${text}" finds ${label}`, () => assert.deepEqual(matches(text, label, 'x'), [label]));

const NOT_FOUND = [
  ['カーナ', 'ガーナ'],
  ['ハ', 'パリ'],
  ['कुल', 'कल'],
  ['कल', 'कुल'],
  ['ข้าว', 'ข่าว'],
  ['мои', 'мой'],
  ['united france', 'United Kingdom'],
  ['.*', 'France'],
];
for (const [text, label] of NOT_FOUND)
  test(`"${text}" does not find ${label}`, () => assert.deepEqual(matches(text, label), []));

test('the whole label comes first, then its start, then the start of a word', () => {
  assert.deepEqual(matches('man', 'Oman', 'Isle of Man', 'Manila', 'Germany', 'Man', 'Peru'), [
    'Man',
    'Manila',
    'Isle of Man',
    'Oman',
    'Germany',
  ]);
});

test('no text matches every option, in its order', () => {
  assert.deepEqual(matches('  ', 'b', 'a'), ['b', 'a']);
});

test('text names an option only if it can be no other', () => {
  const springfield = (value) => ({ value, label: 'Springfield' });
  assert.equal(named(' niger ', 'Nigeria', 'Niger'), 'Niger');
  assert.equal(named('Nige', 'Niger'), undefined);
  assert.equal(named('A', 'A-'), undefined);
  assert.equal(named('Côte', 'Cote', 'Côte'), 'Côte');
  assert.equal(named('cote', 'Cote', 'Côte'), undefined);
  assert.equal(named('Springfield', springfield('il'), springfield('ma')), undefined);
  assert.equal(named('Springfield', springfield('il'), springfield('il')), 'il');
  assert.equal(named('a', { value: 'a', label: 'a', disabled: true }), undefined);
});

test('an exclusive option and the others clear each other', () => {
  const [a, b, none] = [{ value: 'a' }, { value: 'b' }, { value: 'none', exclusive: true }];
  assert.deepEqual(withPicked([a], b), [a, b]);
  assert.deepEqual(withPicked([a, b], none), [none]);
  assert.deepEqual(withPicked([none], a), [a]);
});

test('more than 100,000 options are refused by name', () => {
  const full = new OptionList(Array(100_000).fill({ value: 'a', label: 'a' }));
  assertSearchable([full]);
  assert.throws(
    () => assertSearchable([full, listOf('b')]),
    /options is over the limit of 100,000/,
  );
});
