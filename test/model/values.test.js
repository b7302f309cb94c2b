import assert from 'node:assert/strict';
import { test } from 'node:test';
import { choice, formOf, input, repeat, step } from './outline.js';

const box = (name, value) => ({ type: 'checkbox', name, value });
const select = (name, type, ...values) => ({
  name,
  type,
  multiple: type === 'select-multiple',
  options: values.map((value) => ({ value })),
});
const text = (name) => ({ type: 'text', name });
const number = (name) => input({ name, type: 'number' });

test('the model runs where there is no DOM', () => {
  assert.deepEqual([typeof document, typeof HTMLElement], ['undefined', 'undefined']);
  assert.deepEqual(formOf([step({}, input({ name: 'a' }))]).post('a=1').value, { a: '1' });
});

const CASES = [
  ['text keeps its spaces', [text('a')], 'a=+x+', { a: ' x ' }],
  ['only spaces is no answer', [text('a')], 'a=++', { a: '' }],
  ['text that was not posted is blank', [text('a')], '', { a: '' }],
  ['a number is a number', [number('a')], 'a=1234.5', { a: 1234.5 }],
  ['zero is a number', [number('a')], 'a=0', { a: 0 }],
  ['a blank number is null', [number('a')], 'a=', { a: null }],
  ['text in a number is null', [number('a')], 'a=many', { a: null }],
  ['a lone box is true', [box('a')], 'a=on', { a: true }],
  ['a lone box that was not posted is false', [box('a')], '', { a: false }],
  ['boxes of several values are a list', [box('a', 'x'), box('a', 'y')], 'a=y', { a: ['y'] }],
  ['a name that ends in [] is a list', [box('a[]', 'x')], '', { a: [] }],
  [
    "a box's hidden twin is left out",
    [{ type: 'hidden', name: 'a' }, box('a', '1')],
    'a=0&a=1',
    { a: true },
  ],
  [
    'text boxes with [] each take one',
    [text('a[]'), text('a[]')],
    'a[]=x&a[]=y',
    { a: ['x', 'y'] },
  ],
  ['a select has its option', [select('a', 'select-one', '', 'x')], 'a=x', { a: 'x' }],
  ['a select takes nothing that it lacks', [select('a', 'select-one', '', 'x')], 'a=z', { a: '' }],
  [
    'a list box is a list',
    [select('a', 'select-multiple', 'x', 'y')],
    'a=y&a=x',
    { a: ['x', 'y'] },
  ],
  ['a choice has its option', [choice({ name: 'a' }, 'x', 'y')], 'a=y', { a: 'y' }],
  ['a choice takes nothing that it lacks', [choice({ name: 'a' }, 'x')], 'a=z', { a: null }],
  [
    'a choice with no options has an answer',
    [choice({ name: 'a', multiple: true })],
    '',
    { a: [] },
  ],
  ['a disabled field is left out', [input({ name: 'a', disabled: true })], 'a=x', {}],
  ['a name that the form lacks is left out', [text('a')], 'a=x&admin=1', { a: 'x' }],
  [
    'names nest',
    [text('user[town]'), text('user.zip')],
    'user[town]=Ely&user.zip=1',
    { user: { town: 'Ely', zip: '1' } },
  ],
  [
    'rows are a list',
    [repeat('guests', 2, (row) => [number(`${row}[age]`)])],
    'guests[1][age]=7',
    { guests: [{ age: null }, { age: 7 }] },
  ],
  ['a repeat with no rows is an empty list', [repeat('guests', 0, () => [])], '', { guests: [] }],
];

for (const [title, fields, posted, value] of CASES)
  test(`of posted text, ${title}`, () =>
    assert.deepEqual(formOf([step({}, ...fields)]).post(posted).value, value));

test('a second post leaves nothing of the first', () => {
  const form = formOf([step({}, text('a'), box('b'), choice({ name: 'c' }, 'x'))]);
  assert.deepEqual(form.post('a=1&b=on&c=x').post('').value, { a: '', b: false, c: null });
});

test('a name that is too deep is a mistake, and the rest still works', () => {
  const form = formOf([step({}, text('a.'.repeat(40)), text('b'))]).post('b=1');
  assert.match(form.mistakes[0].message, /over the limit of 32 levels/);
  assert.deepEqual(form.value, { b: '1' });
});
