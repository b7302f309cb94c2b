import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseUrlEncoded } from '../../src/server/request/url-encoded.ts';
import { accepted, choice, formOf, input, refused, repeat } from './support.js';

const form = formOf(`${input('name=user[bio] type=textarea maxlength=3')}
  ${input('name=user.age type=number')}${input('name=news type=checkbox value=1 unchecked-value=0')}
  ${choice('name=tags[] multiple', '1', '2')}`);
const VALUE = { user: { bio: 'a\nb', age: 7 }, news: true, tags: ['2'] };
const TEXT = 'user%5Bbio%5D=a%0D%0Ab&user.age=7&news=1&tags[]=2';
const formData = new FormData();
for (const entry of new URLSearchParams(TEXT)) formData.append(...entry);

for (const [title, body] of Object.entries({
  'URL-encoded text': TEXT,
  'a query with its question mark': `?${TEXT}`,
  URLSearchParams: new URLSearchParams(TEXT),
  FormData: formData,
  'a value': VALUE,
  'a value with a number for an option': { ...VALUE, tags: [2] },
  'nested texts': { user: { bio: 'a\r\nb' }, 'user.age': '7', news: ['0', '1'], tags: ['2'] },
  'flat texts with no prototype': Object.assign(Object.create(null), Object.fromEntries(formData)),
}))
  test(`it reads ${title}`, async () =>
    assert.deepEqual(await form.validate(body), accepted(VALUE)));

test('no body is an empty post, and what is no body is refused', async () => {
  const blank = accepted({ user: { bio: '', age: null }, news: false, tags: [] });
  for (const body of [undefined, null, '', {}, 'news=0'])
    assert.deepEqual(await form.validate(body), blank);
  const message = 'The request has to be form data, URL-encoded text or an object.';
  for (const body of [7, true, [], new Map(), Buffer.from(TEXT), Promise.resolve()])
    assert.deepEqual(await form.validate(body), refused({}, { '': message }));
});

test('text is split as URLSearchParams splits it', () => {
  const pieces = [
    '&',
    '=',
    '+',
    '%',
    '%2',
    '%2B',
    '%26',
    '%C3%A9',
    '%C3',
    '%FF',
    '%F0%9F%98%80',
    'a',
    '?',
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((it) => it.join(''));
  const agrees = (text) => {
    const [ours, theirs] = [parseUrlEncoded(text), new URLSearchParams(text)];
    assert.deepEqual(ours.names(), [...theirs.keys()]);
    for (const name of theirs.keys()) assert.deepEqual(ours.valuesOf(name), theirs.getAll(name));
  };
  fc.assert(fc.property(texts, agrees), { seed: 1, numRuns: 3000 });
});

const pastLimit = (limit) => refused({}, { '': `The request is over the limit of ${limit}.` });
const pairs = (count) => Array.from({ length: count }, (_, index) => [`x${index}`, '']);

for (const [title, bodyOf] of Object.entries({
  text: (entries) => entries.map((entry) => entry.join('=')).join('&'),
  URLSearchParams: (entries) => new URLSearchParams(entries),
  'an object': Object.fromEntries,
}))
  test(`${title} is read up to each limit, and refused past it`, async () => {
    assert.equal((await form.validate(bodyOf(pairs(50_000)))).ok, true);
    assert.deepEqual(await form.validate(bodyOf(pairs(50_001))), pastLimit('50,000 entries'));
    assert.equal((await form.validate(bodyOf([['x', 'a'.repeat(9_999_990)]]))).ok, true);
    for (const text of ['a'.repeat(10_000_001), 'é'.repeat(5_000_001)])
      assert.deepEqual(await form.validate(bodyOf([['x', text]])), pastLimit('10 MB of text'));
  });

test('an object that is too deep, holds itself, or has a huge list is refused', async () => {
  const circle = {};
  circle.self = circle;
  const deep = JSON.parse(`${'{"a":'.repeat(40)}1${'}'.repeat(40)}`);
  for (const body of [circle, deep])
    assert.deepEqual(await form.validate(body), pastLimit('32 levels'));
  assert.deepEqual(await form.validate({ tags: Array(4e9) }), pastLimit('50,000 entries'));
});

test('a few entries can’t ask for a million rows', async () => {
  const nested = formOf(repeat('name=r', repeat('name=s', '<input type=checkbox name=t>')));
  const body = pairs(1000).map((_, index) => [`r[${index}][s][999][t]`, 'on']);
  const limit = '100,000 fields, options and controls in its rows';
  assert.deepEqual(await nested.validate(new URLSearchParams(body)), pastLimit(limit));
});

test('a list with no options in the HTML takes 1,000 values', async () => {
  const open = formOf(choice('name=a multiple src=/x'));
  const bodyOf = (count) => ({ a: pairs(count).map(([name]) => name) });
  assert.deepEqual(await open.validate(bodyOf(1000)), accepted(bodyOf(1000)));
  assert.equal((await open.validate(bodyOf(1001))).ok, false);
});

test('megabytes in one field get that field’s own error', async () => {
  const long = formOf(`<wf-date name=a></wf-date>${input('name=b max-words=9')}
    ${input('name=c valid-if="c > 1"')}${input('name=d maxlength=9 pattern="(a+)+"')}`);
  const text = 'a,'.repeat(1e6);
  const body = { a: text, b: text, c: '١'.repeat(1e6), d: `${'a'.repeat(99)}!` };
  assert.deepEqual((await long.validate(body)).errors, {
    a: ['Enter the month and year. Enter a day from 1 to 31.'],
    b: ['Use at most 9 words.'],
    c: ['Check this answer.'],
    d: ['Use at most 9 characters.'],
  });
});

test('an object whose members throw is refused, and the author is told', async () => {
  const errors = [];
  const told = formOf(input('name=a'), { onError: (error) => errors.push(error.message) });
  const body = {
    get a() {
      throw new Error('No.');
    },
  };
  assert.deepEqual(
    await told.validate(body),
    refused({}, { '': 'The request could not be read.' }),
  );
  assert.deepEqual(errors, ['No.']);
});
