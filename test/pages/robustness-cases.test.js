// Small cases of what only a long random run meets.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage } from '../support/page.js';

const input = (name, more = '') => `<wf-input name="${name}" label="${name}" ${more}></wf-input>`;
const repeat = (name, row, more = '') =>
  `<wf-repeat name="${name}" ${more}><template>${row}</template></wf-repeat>`;
const step = (content, more = '') => `<wf-step ${more}>${content}</wf-step>`;
const open = (t, steps, more = '') =>
  openPage(t, { body: `<form><wf-workflow id="flow" ${more}>${steps}</wf-workflow></form>` });

const valueOf = (page) => page.evaluate(() => window.flow.value);
const reset = (page) => page.evaluate(() => window.flow.reset());

test('a reset takes away added rows, and the rows that followed them', async (t) => {
  const seats = repeat('seats', input('seat'), 'live-min="{count(guest for guests)}"');
  const { page, form } = await open(t, step(repeat('guests', input('guest')) + seats));
  await form.click('Add another');
  await form.type('Ada');
  await form.fill('seat', 'A1');
  await reset(page);
  assert.deepEqual(await valueOf(page), { guests: [{ guest: '' }], seats: [] });
});

test('an output fires wf-change when a step that it reads is skipped', async (t) => {
  const total = '<wf-output name="total" expression="tip + 10"></wf-output>';
  const { page, form } = await open(t, step(input('tip'), 'optional') + step(total));
  await form.fill('tip', '2');
  await page.evaluate(() => addEventListener('wf-change', ({ detail }) => (window.last = detail)));
  await form.skip();
  assert.deepEqual(await page.evaluate(() => window.last), { name: 'total', value: 10 });
});

test("a row's live value still follows after a draft with a skipped step", async (t) => {
  const rows = repeat('rows', input('x') + input('y', 'live-value="{x}"'));
  const steps = step(input('code'), 'optional') + step(rows, 'show-if="!code"') + step('End');
  const { page, form } = await open(t, steps, 'persist="draft"');
  await form.fill('code', 'A');
  await form.skip();
  await form.click('Add another');
  await form.type('one');
  await page.reload();
  await form.fill('x', 'two', { nth: 1 });
  assert.deepEqual((await valueOf(page)).rows[1], { x: 'two', y: 'two' });
});
