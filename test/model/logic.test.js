import assert from 'node:assert/strict';
import { test } from 'node:test';
import { choice, formOf, group, input, output, repeat, step } from './outline.js';

const number = (name, attributes) => input({ name, type: 'number', ...attributes });

test('outputs are worked out afresh from a post, whatever it says of them', () => {
  const rows = repeat('items', 2, (row) => [number(`${row}[price]`)]);
  const form = formOf([step({}, output('total', 'sum(price for items)'), rows)]);
  form.post('items[0][price]=0.1&items[1][price]=0.2&total=0');
  assert.equal(form.value.total, 0.3);
});

test('the day is the one that is passed in', () => {
  const steps = () => [
    step({ name: 'born' }, input({ name: 'born', type: 'date' })),
    step({ name: 'stop', deadEnd: true, showIf: 'age(born) < 18' }),
    step({ name: 'apply' }),
  ];
  const on = (today) => formOf(steps(), { today }).post('born=2010-03-01');
  assert.deepEqual(
    [on('2028-02-29').path(), on('2028-02-29').deadEnd.name],
    [['born', 'stop'], 'stop'],
  );
  assert.deepEqual(
    [on('2028-03-01').path(), on('2028-03-01').deadEnd],
    [['born', 'apply'], undefined],
  );
});

test('the first ending on the path decides, and what follows it is neither checked nor kept', () => {
  const form = formOf([
    step({ name: 'a', endIf: 'n == 1' }, number('n')),
    step({ name: 'b', endIf: 'n < 4', showIf: 'n != 3' }),
    step({ name: 'c' }, input({ name: 'note', required: true })),
  ]);
  const paths = [1, 2, 3, 4].map((n) => form.post(`n=${n}`).path().join(''));
  assert.deepEqual(paths, ['a', 'ab', 'ac', 'abc']);
  assert.deepEqual([form.post('n=1&note=x').value, form.post('n=1').broken()], [{ n: 1 }, {}]);
});

test('what disabled-if disables is no answer', () => {
  const form = formOf([
    number('n'),
    group({ disabledIf: 'n > 1' }, input({ name: 'note', required: true })),
    choice({ name: 'post' }, 'slow', { value: 'fast', disabledIf: 'n > 1' }),
  ]);
  assert.deepEqual(form.post('n=2&note=x&post=fast').value, { n: 2, post: null });
  assert.deepEqual(form.post('n=1&note=x&post=fast').value, { n: 1, note: 'x', post: 'fast' });
});

test('live limits and wording are decided without a page', () => {
  const form = formOf([
    number('n'),
    number('m', { liveMin: '{n + 0.5}', liveLabel: 'Over {n}' }),
    choice({ name: 'tags', multiple: true, liveMax: '{n}' }, 'a', 'b'),
    repeat('rows', 2, (row) => [input({ name: `${row}[a]` })], { liveMax: '{n}' }),
  ]).post('n=1&tags=a&tags=b&rows[0][a]=x&rows[1][a]=y');
  assert.deepEqual(form.field('m').live, { label: 'Over 1', min: '1.5' });
  assert.deepEqual(form.broken(), { tags: 'Choose at most 1 option.' });
  assert.deepEqual(form.value.rows, [{ a: 'x' }]);
});

test('a long chain of outputs is worked out once each, in any order', () => {
  let calls = 0;
  const chain = Array.from({ length: 5000 }, (_, n) => output(`o${n}`, `next(o${n + 1})`));
  const form = formOf([...chain, number('o5000')], {
    functions: { next: (value) => ++calls && value + 1 },
  });
  calls = 0;
  assert.deepEqual([form.post('o5000=1').value.o0, calls], [5001, 5000]);
});

test('rows share a total that each of them reads', () => {
  let calls = 0;
  const rows = repeat('items', 50, (row) => [
    number(`${row}[qty]`),
    output(`${row}[share]`, 'qty / sum(seen(qty) for items)'),
    output(`${row}[larger]`, 'count(qty > own for items)'),
    output(`${row}[own]`, 'qty'),
  ]);
  const form = formOf([rows], { functions: { seen: (value) => ++calls && value } });
  calls = 0;
  const { items } = form.post('items[0][qty]=1&items[1][qty]=3').value;
  assert.deepEqual([items[0].share, items[1].share, calls], [0.25, 0.75, 2]);
  assert.deepEqual(form.mistakes, []);
});

test('a loop reads the names of the row around it that its own rows lack', () => {
  const orders = repeat('orders', 2, (row) => [
    number(`${row}[limit]`),
    output(`${row}[within]`, 'count(price <= limit for items)'),
  ]);
  const form = formOf([orders, repeat('items', 2, (row) => [number(`${row}[price]`)])]);
  form.post('orders[0][limit]=1&orders[1][limit]=5&items[0][price]=1&items[1][price]=4');
  assert.deepEqual(
    form.value.orders.map(({ within }) => within),
    [1, 2],
  );
});

test('a circle through an output and a condition is named, and gives no wrong total', () => {
  const form = formOf([
    number('price'),
    number('discount', { showIf: 'total > 10' }),
    output('total', 'price - discount'),
  ]).post('price=12&discount=5');
  assert.deepEqual(form.value, { price: 12, total: null });
  assert.match(form.mistakes[0].message, /in a circle: total → discount → total\./);
});

test('conditions that are functions and keep each other going are stopped', () => {
  const form = formOf([
    input({ name: 'a', showIf: ({ copy }) => !copy }),
    output('copy', 'a'),
  ]).post('a=x');
  assert.match(form.mistakes[0].message, /in a circle/);
});
