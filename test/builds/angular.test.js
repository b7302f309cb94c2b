import assert from 'node:assert/strict';
import { test } from 'node:test';
import { answersOf, assertQuietConsole, eventually, openApp } from '../hosts/app-page.js';
import { testContract } from '../hosts/contract.js';
import { buildAngular, ngc, SOURCES } from './angular-app.js';
import { cachedBuild } from './cached-build.js';
import { assertSignsUp } from '../hosts/signup-recipe.js';

const scripts = await buildAngular();

testContract('Angular', scripts.contract);

test('the bundles hold no compiler, and nothing that would need one', () => {
  for (const script of Object.values(scripts)) {
    // A message of the template parser, and the mark of a class that is not linked.
    assert.ok(!script.includes('Unexpected closing tag'));
    assert.ok(!/ngImport:/.test(script));
  }
});

test('templates are checked strictly, with the types of the kit’s events', async () => {
  const misspelt = SOURCES['signup.ts'].replace('check($event)', 'check($event.detial)');
  await assert.rejects(
    cachedBuild('angular', { ...SOURCES, 'signup.ts': misspelt }, ngc),
    /Property 'detial' does not exist on type '\w*(CustomEvent|Wf)/,
  );
});

const open = (t, name) =>
  openApp(t, scripts.recipes, { path: `/?${name}`, routes: { 'POST /book': 'Booked' } });

test('the recipe with ngModel binds, checks and posts', async (t) => {
  const opened = await open(t, 'signup');
  await assertSignsUp(opened);
});

test('ngDefaultControl binds a single choice', async (t) => {
  const { form } = await open(t, 'choice');
  await form.choose('b@example.com');
  await form.next();
  await form.waitForText('We will write to b@example.com.');
});

const START = { seats: 2, outside: false, diets: ['vegan'] };
const groupValue = (page) => page.evaluate(() => window.component.form.value);

test('reactive: a validator holds Next, and typed values reach the group and the server', async (t) => {
  const opened = await open(t, 'booking');
  const { form, page, server } = opened;
  await form.fill('Seats', '9');
  await form.choose('Outside');
  await form.next();
  assert.match(await form.description('Seats'), /A table seats 8 at most\./);
  await form.fill('Seats', '8');
  await form.next();
  await form.choose('Halal');
  const diets = ['vegan', 'halal'];
  assert.deepEqual(await groupValue(page), { seats: 8, outside: true, diets });
  await form.submit();
  const { body } = await server.received('POST /book');
  assert.deepEqual(body, { seats: '8', outside: 'on', diets });
  assertQuietConsole(opened);
});

test('reactive: setValue and reset reach the fields, and only the user makes them dirty', async (t) => {
  const { form, page } = await open(t, 'booking');
  const marks = () =>
    page.evaluate(() => [window.component.form.dirty, window.component.form.touched]);
  assert.deepEqual(await answersOf(page), START);
  const other = { seats: 5, outside: true, diets: ['halal'] };
  await page.evaluate((value) => window.component.form.setValue(value), other);
  await eventually(() => answersOf(page), other);
  assert.deepEqual(await marks(), [false, false]);
  await form.fill('Seats', '3');
  await form.press('Tab');
  assert.deepEqual(await marks(), [true, true]);
  await page.evaluate(() => window.component.form.reset());
  await eventually(() => answersOf(page), START);
  assert.deepEqual([await form.value('Seats'), await marks()], ['2', [false, false]]);
});

test('reactive: a disabled control is neither checked nor posted, until it is enabled', async (t) => {
  const { form, page, server } = await open(t, 'booking');
  const call = (name, method) =>
    page.evaluate(([key, act]) => window.component.form.controls[key][act](), [name, method]);
  await form.fill('Seats', '');
  await call('seats', 'disable');
  await form.next();
  assert.equal(await form.openStep(), 'food');
  await call('seats', 'enable');
  await call('diets', 'disable');
  await form.submit();
  assert.equal(await form.focused(), 'Seats');
  await form.type('4');
  await form.next();
  await form.submit();
  assert.deepEqual((await server.received('POST /book')).body, { seats: '4' });
});
