import assert from 'node:assert/strict';
import { test } from 'node:test';
import { choice, formOf, group, input, repeat, step } from './outline.js';

const signUp = (attributes) =>
  formOf(
    [
      step({ name: 'plan' }, choice({ name: 'plan' }, 'solo', 'team')),
      step({ name: 'team', showIf: "plan == 'team'" }, input({ name: 'seats', type: 'number' })),
      step({ name: 'sales', showIf: 'seats > 10' }, input({ name: 'phone' })),
    ],
    attributes,
  );

test('a step is on the path while its condition holds', () => {
  assert.deepEqual(signUp().path(), ['plan']);
  assert.deepEqual(signUp().post('plan=team&seats=3').path(), ['plan', 'team']);
  assert.deepEqual(signUp().post('plan=team&seats=30').path(), ['plan', 'team', 'sales']);
});

test('an answer off the path is in no value and no condition', () => {
  const form = signUp().post('plan=solo&seats=30&phone=1');
  assert.deepEqual([form.path(), form.value], [['plan'], { plan: 'solo' }]);
});

test('`order` comes first, and an unknown name in it is a mistake', () => {
  const form = signUp({ order: 'sales typo' }).post('plan=team&seats=30');
  assert.deepEqual(form.path(), ['sales', 'plan', 'team']);
  assert.match(form.mistakes[0].message, /order has no step "typo"/);
});

test('a step with no name is given one that is free, and a disabled one is off the path', () => {
  const form = formOf([step({}), step({ name: 'step-1' }), step({ name: 'off', disabled: true })]);
  assert.deepEqual(form.path(), ['step-2', 'step-1']);
});

test('a condition may name a later field, a prop, or be a function', () => {
  const fields = [
    group({ showIf: 'b == props.wanted' }, input({ name: 'a' })),
    input({ name: 'b' }),
    input({ name: 'c', showIf: ({ a }) => a === 'yes' }),
  ];
  const form = formOf([step({}, ...fields)], { props: { wanted: 'x' } });
  assert.deepEqual(form.post('a=yes&b=x&c=1').value, { a: 'yes', b: 'x', c: '1' });
  assert.deepEqual(form.post('a=yes&b=y&c=1').value, { b: 'y' });
});

test('an option off the path is no answer, and details count only while theirs is chosen', () => {
  const other = { value: 'other', showIf: 'open', details: [input({ name: 'what' })] };
  const form = formOf([step({}, input({ name: 'open' }), choice({ name: 'how' }, 'web', other))]);
  assert.deepEqual(form.post('open=1&how=other&what=x').value, {
    open: '1',
    how: 'other',
    what: 'x',
  });
  assert.deepEqual(form.post('open=1&how=web&what=x').value, { open: '1', how: 'web' });
  assert.deepEqual(form.post('how=other&what=x').value, { open: '', how: null });
});

test("a row's condition reads its own row", () => {
  const row = (name) => [
    input({ name: `${name}[age]`, type: 'number' }),
    input({ name: `${name}[carer]`, showIf: 'age < 18' }),
  ];
  const posted = 'kids[0][age]=30&kids[0][carer]=A&kids[1][age]=7&kids[1][carer]=B';
  assert.deepEqual(formOf([step({}, repeat('kids', 2, row))]).post(posted).value, {
    kids: [{ age: 30 }, { age: 7, carer: 'B' }],
  });
});

test('a bad condition shows its field, and a circle ends; each is a mistake', () => {
  const fields = [
    input({ name: 'a', showIf: 'b ==' }),
    input({ name: 'b', showIf: '!c' }),
    input({ name: 'c', showIf: '!b' }),
  ];
  const form = formOf([step({}, ...fields)]).post('a=1&b=1&c=1');
  assert.equal(form.value.a, '1');
  assert.match(form.mistakes[0].message, /show-if="b ==" needs correcting/);
  assert.match(form.mistakes[1].message, /in a circle/);
});
