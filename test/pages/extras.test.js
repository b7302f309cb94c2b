// The additions to fields, each fetched by dist/auto/wf.js under a strict content security policy.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { until } from '../support/page.js';
import { formWith, openAuto, posted, settled } from './auto-page.js';

const VALUES = [...'abcdefghijkl'].map((letter) => `o${letter}`);
const SHUFFLED = `<wf-choice name="pick" label="Pick" shuffle src="/options"></wf-choice>`;
const routes = { '/options': () => Response.json(VALUES) };

async function orderOn({ page, form }) {
  await form.waitForText('oj');
  await settled(page);
  return (await form.visibleText()).match(/\bo[a-z]\b/g);
}

test('a draft brings back the count, the unit and the order, and never a shown password', async (t) => {
  const fields = `<wf-input name="note" max-words="3" counter><b slot="label">Note</b></wf-input>
    <wf-input name="price" label="Price" type="number" prefix-text="£"></wf-input>
    <wf-input name="key" label="Key" type="password" reveal></wf-input>${SHUFFLED}`;
  const opened = await openAuto(t, formWith(fields, 'persist="extras"'), { routes });
  const { page, form, server, errors } = opened;
  const order = await orderOn(opened);
  assert.notDeepEqual(order, VALUES);
  await form.click('Show Key');
  await form.fill('Key', 'hunter2');
  await form.fill('Price', '£1,200');
  await form.fill('Note', 'a b');
  const stored = () => page.evaluate(() => JSON.stringify([sessionStorage, localStorage]));
  await until(async () => (await stored()).includes('a b'));
  assert.doesNotMatch(await stored(), /hunter2/);

  await page.reload();
  assert.deepEqual(await orderOn(opened), order);
  await form.waitForText('1 word left');
  await form.fill('Name', 'Ada');
  await form.next();
  await form.submit();
  assert.deepEqual(
    [await posted(server), errors],
    [{ name: 'Ada', note: 'a b', price: '1200', key: '' }, []],
  );
});

test('the order outlasts a reload where storage is blocked', async (t) => {
  const script = `Object.defineProperty(window, 'sessionStorage', {
    get() { throw new DOMException('Blocked', 'SecurityError'); } });`;
  const opened = await openAuto(t, formWith(SHUFFLED), { routes, script });
  const order = await orderOn(opened);
  assert.notDeepEqual(order, VALUES);
  await opened.page.reload();
  assert.deepEqual([await orderOn(opened), opened.errors], [order, []]);
});
