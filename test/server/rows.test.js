import assert from 'node:assert/strict';
import { test } from 'node:test';
import { accepted, ANSWER, choice, CHOOSE, formOf, input, refused, repeat } from './support.js';

const NAME = input('name=n required');
const TICK = '<input type=checkbox name=t>';
const SAVED = `<input type=hidden name=id>${NAME}`;
const TWO = { g: [{ n: 'A' }, { n: 'B' }] };

for (const [style, nameOf] of Object.entries({
  brackets: (index) => `g[${index}][n]`,
  dot: (index) => `g[${index}].n`,
  django: (index) => `g-${index}-n`,
})) {
  const form = formOf(repeat(`name=g label=Guest max=2 name-style=${style}`, NAME));
  const post = (...rows) => Object.fromEntries(rows.map(([index, text]) => [nameOf(index), text]));

  test(`${style}: rows are read from a post, from its flat object and from a value`, async () => {
    const flat = post([1, 'B'], [0, 'A']);
    for (const body of [new URLSearchParams(flat), flat, TWO])
      assert.deepEqual(await form.validate(body), accepted(TWO));
  });

  test(`${style}: an error has the posted name, and a huge index makes one row`, async () => {
    const body = new URLSearchParams(post([0, 'A'], [987654321012, '']));
    const verdict = refused({ g: [{ n: 'A' }, { n: '' }] }, { [nameOf(987654321012)]: ANSWER });
    assert.deepEqual(await form.validate(body), verdict);
  });

  test(`${style}: too few and too many rows are refused`, async () => {
    assert.deepEqual(await form.validate(''), refused({ g: [] }, { g: 'Guest: Enter 1 or more.' }));
    const three = new URLSearchParams(post([0, 'A'], [1, 'B'], [2, 'C']));
    assert.deepEqual(await form.validate(three), refused(TWO, { g: 'Guest: Enter 2 or less.' }));
  });
}

test('live limits follow the answers', async () => {
  const form = formOf(
    input('name=c type=number') + repeat('name=g live-min={c} live-max={c}', NAME),
  );
  const rows = 'g[0][n]=A&g[1][n]=B';
  assert.deepEqual(await form.validate(`c=2&${rows}`), accepted({ c: 2, ...TWO }));
  assert.deepEqual((await form.validate(`c=1&${rows}`)).errors, { g: ['Item: Enter 1 or less.'] });
  assert.deepEqual((await form.validate(`c=3&${rows}`)).errors, { g: ['Item: Enter 3 or more.'] });
});

test('rows that post nothing are there up to the last index, and to the fewest', async () => {
  const form = formOf(input('name=c type=number') + repeat('name=g live-min={c}', TICK));
  const ticks = async (body) => (await form.validate(body)).value.g.map(({ t }) => t);
  assert.deepEqual(await ticks('g[2][t]=on'), [false, false, true]);
  assert.deepEqual(await ticks('c=3&g[0][t]=on'), [true, false, false]);
  assert.deepEqual(await ticks(''), [false]);
  assert.deepEqual(await ticks('g[99999999][t]=on'), [true]);
});

test('Django’s count gives the rows, and may not hide any', async () => {
  const form = formOf(repeat('name=g name-style=django max=5', TICK));
  assert.deepEqual(
    await form.validate('g-TOTAL_FORMS=2'),
    accepted({ g: [{ t: false }, { t: false }] }),
  );
  for (const total of ['1', '-1', 'x', '999999999999'])
    assert.deepEqual(
      Object.keys((await form.validate(`g-TOTAL_FORMS=${total}&g-0-t=on&g-1-t=on`)).errors),
      ['g'],
    );
});

test('a removed record is gone from the value and the count, and the rest keep their indexes', async () => {
  const form = formOf(repeat('name=g max=1 remove-name=_destroy', SAVED));
  const verdict = refused({ g: [{ id: '8', n: '' }] }, { 'g[1][n]': ANSWER });
  assert.deepEqual(await form.validate('g[1][id]=8&g[1][n]=&g[0][id]=7&g[0][_destroy]=1'), verdict);
  const parsed = {
    g: [
      { id: '7', _destroy: '1' },
      { id: '8', n: '' },
    ],
  };
  assert.deepEqual(await form.validate(parsed), verdict);
});

test('a repeat’s rows come after those that the page has drawn', async () => {
  const drawn = '<input type=hidden name=g[0][id] value=7><input name=g[0][n]>';
  const form = formOf(drawn + repeat('name=g max=1', NAME));
  const value = { g: [{ id: '7', n: 'A' }, { n: 'B' }] };
  assert.deepEqual(await form.validate('g[0][id]=7&g[0][n]=A&g[1][n]=B'), accepted(value));
  assert.deepEqual(await form.validate(value), accepted(value));
});

test('a row’s read-only fields have the values of the row that it started as', async () => {
  const given = `value='[{"id":1,"sku":"A","price":5},{"id":2,"sku":"B","price":9}]'`;
  const fixed = input('name=sku readonly') + input('name=price type=number readonly');
  const plain = formOf(repeat(`name=g ${given}`, fixed));
  const firstOf = async (form, body) => (await form.validate(body)).value.g[0];
  assert.deepEqual(await firstOf(plain, 'g[0][sku]=B&g[0][price]=9'), { sku: 'B', price: 9 });
  assert.deepEqual(await firstOf(plain, 'g[0][sku]=B&g[0][price]=5'), { sku: 'A', price: 5 });
  const saved = formOf(repeat(`name=g ${given}`, `<input type=hidden name=id>${fixed}`));
  const forged = 'g[0][id]=2&g[0][sku]=A&g[0][price]=5';
  assert.deepEqual(await firstOf(saved, forged), { id: '2', sku: 'B', price: 9 });
});

test('inner repeats have their own rows, limits and conditions', async () => {
  const guest = input('name=age type=number') + input('name=school required show-if="age < 18"');
  const form = formOf(repeat('name=r', repeat('name=g max=1 name-style=dot', guest)));
  const body = 'r[0][g][0].age=9&r[1][g][0].age=40&r[1][g][1].age=41';
  const value = { r: [{ g: [{ age: 9, school: '' }] }, { g: [{ age: 40 }] }] };
  const errors = { 'r[0][g][0].school': ANSWER, 'r[1][g]': 'Item: Enter 1 or less.' };
  assert.deepEqual(await form.validate(body), refused(value, errors));
});

test('each row has all of a long list to choose from', async () => {
  const list = Array.from({ length: 100 }, (_, index) => `o${index}`);
  const form = formOf(repeat('name=g', choice('name=c', ...list)));
  for (const c of ['o99', 'o50', 'o0'])
    assert.deepEqual(await form.validate(`g[0][c]=${c}`), accepted({ g: [{ c }] }));
  assert.deepEqual((await form.validate('g[0][c]=o100')).errors, { 'g[0][c]': [CHOOSE] });
});
