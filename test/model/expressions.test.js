// Expressions in whole forms: loops, names, the author's functions, and mistakes.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { choice, formOf, group, input, output, repeat, step } from './outline.js';

const number = (name, attributes) => input({ name, type: 'number', ...attributes });
const formWith = (expression, fields = [], settings) =>
  formOf([step({ name: 'only' }, ...fields, output('result', expression))], settings);
const messagesOf = (form) => form.mistakes.map(({ message }) => message);

function resultOf(expression, fields, posted = '', settings) {
  const form = formWith(expression, fields, settings).post(posted);
  assert.deepEqual(messagesOf(form), []);
  return form.value.result;
}

const party = () => [
  input({ name: 'alone' }),
  number('age'),
  number('fee'),
  group(
    { showIf: 'not alone' },
    repeat('guests', 3, (guest) => [
      number(`${guest}[age]`),
      number(`${guest}[drinks]`, { showIf: 'age >= 18' }),
      repeat(`${guest}[pets]`, 2, (pet) => [number(`${pet}[kg]`)]),
    ]),
  ),
];
const PARTY = [
  'age=70&fee=5',
  'guests[0][age]=40&guests[0][drinks]=2&guests[0][pets][0][kg]=1&guests[0][pets][1][kg]=2',
  'guests[1][age]=9&guests[1][drinks]=7&guests[1][pets][0][kg]=4',
].join('&');

for (const [rule, expression, wanted, more = ''] of [
  ["reads the row's names first", 'age for guests', [40, 9, null]],
  ["reads the form's names next", 'sum(age * fee for guests) + age', 315],
  ['is the same list in square brackets', '[age for guests]', [40, 9, null]],
  ['can be searched', '9 in (age for guests)', true],
  ['leaves out a field that is off the path', 'sum(drinks for guests)', 2],
  ['leaves out a blank', 'avg(age for guests)', 24.5],
  ['has no rows off the path', '[count(true for guests), count(guests)]', [0, 0], '&alone=yes'],
  ['has a row with nothing in it', '[count(true for guests), count(guests)]', [3, 3]],
  ['nests', 'sum(kg for pets) for guests', [3, 4, 0]],
  ["reads an outer row's names", 'sum(kg * age for pets for guests)', 156],
  ['counts inner rows', 'count(pets for guests)', 6],
  ["runs over one row's repeat", 'sum(kg for guests[1].pets)', 4],
])
  test(`x for rows ${rule}`, () =>
    assert.deepEqual(resultOf(expression, party(), PARTY + more), wanted));

test('a loop in a row runs over that row, or over all its fellows', () => {
  const form = formOf([
    step(
      { name: 'only' },
      repeat('boxes', 2, (box) => [
        repeat(`${box}[items]`, 2, (item) => [number(`${item}[kg]`)]),
        output(`${box}[weight]`, 'sum(kg for items)'),
        output(`${box}[share]`, 'weight / sum(weight for boxes)'),
      ]),
    ),
  ]).post('boxes[0][items][0][kg]=1&boxes[0][items][1][kg]=2&boxes[1][items][1][kg]=9');
  const shares = form.value.boxes.map(({ weight, share }) => [weight, share]);
  assert.deepEqual(shares, [
    [3, 0.25],
    [9, 0.75],
  ]);
});

test('a change in one row works out that row alone, and no count of the rows', () => {
  const seen = [];
  const functions = { see: (value) => (seen.push(value), value) };
  const items = repeat('items', 50, (item) => [number(`${item}[qty]`)]);
  const form = formWith('sum(see(qty) for items)', [items, output('n', 'see(count(items))')], {
    functions,
  });
  form.post('items[3][qty]=1');
  seen.length = 0;
  assert.equal(form.post('items[3][qty]=1&items[7][qty]=2').value.result, 3);
  assert.deepEqual(seen, [2]);
});

test('a field may have the name of a function or of a word', () => {
  for (const name of ['sum', 'age', 'for', 'if', 'OR', 'AND', 'NOT', 'IN']) {
    const fields = () => [number(name), repeat('rows', 1, (row) => [number(`${row}[n]`)])];
    for (const [expression, wanted] of [
      ['_', 4],
      ['_ - 1', 3],
      ['sum(_, _ * 2)', 12],
      ['if(_ == 4 and _ in [4], _, 0)', 4],
      ['_ or-(1)', 4],
      ['(_) OR 1', 4],
      ['0 OR _', 4],
      ['sum(n + (_) for rows)', 4],
    ]) {
      const source = expression.replaceAll('_', name);
      assert.equal(resultOf(source, fields(), `${name}=4`), wanted, source);
    }
  }
  const rows = repeat('for', 2, (row) => [number(`${row}[for]`)]);
  assert.equal(resultOf('sum(for for for)', [rows], 'for[0][for]=1&for[1][for]=2'), 3);
});

test('label gives the labels of the chosen options', () => {
  const options = ['Ham', 'Egg', 'Fig'].map((label) => ({ value: label[0], label }));
  const fields = (multiple) => [choice({ name: 'pick', multiple }, ...options)];
  assert.equal(resultOf('label(pick)', fields(false), 'pick=E'), 'Egg');
  assert.equal(resultOf('label(pick)', fields(false)), null);
  assert.deepEqual(resultOf('label(pick)', fields(true), 'pick=H&pick=F'), ['Ham', 'Fig']);
});

test('today and age go by the day that the form is given', () => {
  const result = resultOf("[today(), age('2000-03-01')]", [], '', { today: '2031-02-28' });
  assert.deepEqual(result, ['2031-02-28', 30]);
});

const COMPARE = 'To compare, use ==, <= or >=';
const STRAIGHTEN = `Use a straight quote, ' or ", in place of a curly one`;
const DEFINE = 'Check the spelling, or add it with defineFunction';

for (const [expression, message] of [
  ['a = 1', `Unexpected "=" at position 3. ${COMPARE}`],
  ['a => 1', `Unexpected "=" at position 3. ${COMPARE}`],
  ['a == “b”', `Unexpected "“" at position 6. ${STRAIGHTEN}`],
  ["a == 'b’", `Unexpected "'" at position 6. ${STRAIGHTEN}`],
  ["a == 'b’ or a == 'c’", `Unexpected "c" at position 19. ${STRAIGHTEN}`],
  ['a == "O’Brien" &', 'Unexpected "&" at position 16'],
  ['1 + summ(a)', `Unknown function "summ" at position 5. ${DEFINE}`],
  ['SUM(a)', `Unknown function "SUM" at position 1. ${DEFINE}`],
  ['sum(nope(a) for rows)', `Unknown function "nope" at position 5. ${DEFINE}`],
  ['a-abs(a)', 'Unknown function "a-abs" at position 1. Put spaces around a minus'],
  ['if(a, 1)', 'if() takes 3 arguments, not 2'],
  ['abs(1, 2)', 'abs() takes 1 argument, not 2'],
  ['round()', 'round() takes 1 or 2 arguments, not 0'],
  ['sum()', 'sum() takes 1 or more arguments, not 0'],
  ['today(1)', 'today() takes 0 arguments, not 1'],
  ["label('a')", "label() takes a field's name, with no quotes"],
])
  test(`${expression} is reported, and gives nothing`, () => {
    const form = formWith(expression, [input({ name: 'a' }), repeat('rows', 0)]).post('a=1');
    assert.deepEqual(messagesOf(form), [
      `expression="${expression}" needs correcting. ${message}.`,
    ]);
    assert.equal(form.value.result, null);
  });

test('a bad pattern is reported, and gives nothing', () => {
  const form = formWith("matches('a', 'a)(b')");
  assert.match(messagesOf(form)[0], /^expression: matches\(\) can't read the pattern "a\)\(b"\. /);
  assert.equal(form.value.result, null);
});

test('a list that is compared with text gets a warning, unless the text is blank', () => {
  const warningsFor = (expression) =>
    messagesOf(formWith(expression, [choice({ name: 'tags', multiple: true }, 'a')]));
  assert.match(
    warningsFor("tags == 'a'")[0],
    /^expression compares a list with text by ==\. Use in/,
  );
  assert.match(warningsFor("'a' != tags")[0], /by !=\. Use in/);
  assert.deepEqual(warningsFor("tags == '' or tags == ['a'] or 'a' in tags"), []);
});

test("an author's function wins over a built-in one", () => {
  assert.equal(resultOf('sum(1, 2)', [], '', { functions: { sum: () => 'mine' } }), 'mine');
});

test("an author's function needs its parameters, and may take more", () => {
  const functions = { tax: (net, rate, extra = 0) => net * rate + extra };
  assert.equal(resultOf('tax(3, 0.1)', [], '', { functions }), 0.3);
  assert.equal(resultOf('tax(3, 0.1, 1)', [], '', { functions }), 1.3);
  assert.match(messagesOf(formWith('tax(3)', [], { functions }))[0], /takes 2 or more .+, not 1/);
});

test("an author's function gets null for what is absent, and gives it for no result", () => {
  let given;
  const functions = { take: (...values) => void (given = values), bad: () => NaN };
  const fields = [number('off', { showIf: 'false' })];
  assert.deepEqual(resultOf('[take(off, [off]), bad()]', fields, '', { functions }), [null, null]);
  assert.deepEqual(given, [null, [null]]);
});

test("an author's function can't spoil a list that is kept", () => {
  const functions = { last: (list) => list.pop() };
  const fields = [number('a'), repeat('rows', 2, (row) => [number(`${row}[n]`)])];
  const form = formWith('a + last(n for rows)', fields, { functions });
  const rows = 'rows[0][n]=10&rows[1][n]=20';
  assert.equal(form.post(`${rows}&a=1`).value.result, 21);
  assert.equal(form.post(`${rows}&a=2`).value.result, 22);
});

test("an author's function that throws or gives a promise is reported", () => {
  const functions = { fail: () => assert.fail('No rates'), later: async () => 1 };
  for (const [expression, message] of [
    ['fail()', 'expression: No rates.'],
    ['later()', 'expression: later() gave a promise. It has to give its result at once.'],
  ]) {
    const form = formWith(expression, [], { functions });
    assert.equal(messagesOf(form)[0], message);
    assert.equal(form.value.result, null);
  }
});
