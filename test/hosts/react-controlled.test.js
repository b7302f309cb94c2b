import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  answersOf,
  assertQuietConsole,
  eventually,
  openApp,
  setAnswers,
  stateOf,
} from './app-page.js';
import { bundle } from './bundle.js';

const script = await bundle('./apps/react-controlled.jsx');

const ANSWERS = {
  name: 'Ada',
  age: 36,
  born: '1815-12-10',
  notes: 'Ring twice',
  colour: 'Blue',
  pets: ['Cat', 'Dog'],
  gift: true,
  plan: 'solo',
  topics: ['art', 'maths'],
};
const STATE = { ...ANSWERS, age: '36' };

test('React: controlled inputs of every kind follow the value setter, and keep it', async (t) => {
  const opened = await openApp(t, script);
  const { form, page } = opened;
  await setAnswers(page, ANSWERS);
  await eventually(() => stateOf(page), STATE);
  await form.fill('Name', 'Grace');
  assert.deepEqual(await answersOf(page), { ...ANSWERS, name: 'Grace' });

  const fewer = { gift: false, topics: ['maths'], pets: [], colour: '', notes: '', plan: 'team' };
  await setAnswers(page, fewer);
  await eventually(() => stateOf(page), { ...STATE, name: 'Grace', ...fewer });
  assertQuietConsole(opened);
});

test('React: controlled inputs of every kind get a draft back', async (t) => {
  const { form, page } = await openApp(t, script);
  await setAnswers(page, ANSWERS);
  await form.fill('Name', 'Grace');
  await page.reload();
  await eventually(() => stateOf(page), { ...STATE, name: 'Grace' });
  assert.deepEqual(await answersOf(page), { ...ANSWERS, name: 'Grace' });
});

test('React: an error on a wrapped controlled input shows, and clears as it is mended', async (t) => {
  const { form } = await openApp(t, script);
  await form.submit();
  assert.equal(await form.description('Name'), 'Enter an answer.');
  await form.type('Ada');
  assert.equal(await form.value('Name'), 'Ada');
  assert.equal(await form.description('Name'), '');
});

test('React: its own `disabled` and the path do not undo each other', async (t) => {
  const { form, page } = await openApp(t, script);
  const posted = () => page.evaluate(() => new FormData(document.forms[0]).get('motto'));
  await form.choose('Gift');
  await form.choose('Gift');
  assert.equal(await posted(), null);
  await form.choose('Gift');
  await form.choose('team');
  assert.equal(await posted(), null);
  await form.choose('Gift');
  assert.equal(await posted(), 'Onward');
});
