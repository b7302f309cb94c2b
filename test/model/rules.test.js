import assert from 'node:assert/strict';
import { test } from 'node:test';
import { judge } from '../../src/core/form/field-errors.js';
import '../../src/locales/de.js';
import { choice, formOf, input, step } from './outline.js';

const messageFor = (attributes, posted, settings) =>
  formOf([step({}, input({ name: 'a', ...attributes }), input({ name: 'b' }))], settings)
    .post(posted)
    .broken().a;

const flagged = (flag, attributes) => ({ ...attributes, validity: { [flag]: true } });

const CASES = [
  [{ required: true }, '', 'Enter an answer.'],
  [{ required: true }, 'a=++', 'Enter an answer.'],
  [{ required: true }, 'a=x', undefined],
  [{ required: true, type: 'number' }, 'a=0', undefined],
  [{ required: true, type: 'checkbox', value: 'on' }, '', 'Tick this box to continue.'],
  [{ required: true, readOnly: true, willValidate: false }, '', undefined],
  [{ required: true, showIf: 'b' }, '', undefined],
  [{ required: true, errorMessage: 'Tell us' }, '', 'Tell us'],
  [{ requiredIf: 'b' }, 'b=1', 'Enter an answer.'],
  [{ requiredIf: 'b' }, '', undefined],
  [{ validIf: 'a == b' }, 'a=1&b=2', 'Check this answer.'],
  [{ validIf: 'a == b' }, 'b=2', undefined],
  [{ validIf: 'a ==' }, 'a=1', 'Check this answer.'],
  [{ minLength: 3 }, 'a=xy', 'Use at least 3 characters.'],
  [{ maxLength: 1 }, 'a=xy', 'Use at most 1 character.'],
  [
    flagged('typeMismatch', { type: 'email' }),
    'a=x',
    'Enter an email address like name@example.com.',
  ],
  [flagged('patternMismatch', { title: 'Five digits' }), 'a=x', 'Five digits'],
  [flagged('badInput', { type: 'number' }), 'a=x', 'Enter a number like 12.5.'],
  [flagged('rangeUnderflow', { type: 'number', min: '2' }), 'a=1', 'Enter 2 or more.'],
  [flagged('stepMismatch', { type: 'number', step: '5' }), 'a=1', 'Enter a value in steps of 5.'],
  [
    flagged('rangeOverflow', { type: 'date', max: '2030-01-02' }),
    'a=2031-01-01',
    'Enter January 2, 2030 or earlier.',
  ],
];

for (const [attributes, posted, message] of CASES)
  test(`${JSON.stringify(attributes)} with "${posted}" gives ${message}`, () =>
    assert.equal(messageFor(attributes, posted), message));

test("the wording is the language's, or the workflow's own", () => {
  assert.equal(messageFor({ required: true }, '', { lang: 'de' }), 'Füllen Sie dieses Feld aus.');
  assert.equal(messageFor({ required: true }, '', { messages: { required: 'Needed' } }), 'Needed');
});

test('a choice needs an option, and as many as it says', () => {
  const form = formOf([
    step(
      {},
      choice({ name: 'one', required: true }, 'x'),
      choice({ name: 'some', multiple: true, min: 1, max: 2 }, 'x', 'y', 'z'),
    ),
  ]);
  assert.deepEqual(form.broken(), { one: 'Choose an option.', some: 'Choose at least 1 option.' });
  assert.deepEqual(form.post('one=x&some=x&some=y&some=z').broken(), {
    some: 'Choose at most 2 options.',
  });
  assert.deepEqual(form.post('one=x&some=y').broken(), {});
});

test('an error shows once the field is judged, and goes when it is mended or leaves the path', () => {
  const form = formOf([
    step({}, input({ name: 'a', minLength: 2, showIf: '!b' }), input({ name: 'b' })),
  ]);
  const field = form.field('a');
  const seen = (posted) => form.post(posted) && [field.valid, field.message];
  assert.deepEqual(seen('a=x'), [null, '']);
  judge(field);
  assert.deepEqual(seen('a=y'), [false, 'Use at least 2 characters.']);
  assert.deepEqual(seen('a=yz'), [true, '']);
  assert.deepEqual(seen('a=y'), [null, '']);
  judge(field);
  assert.deepEqual(seen('a=y&b=1'), [null, '']);
});
