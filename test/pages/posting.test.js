// Removed rows in a draft, and what is posted beside the answers when the parts come one by one.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { htmlPage, openPage } from '../support/page.js';
import { openAuto } from './auto-page.js';
import { inTurn } from './order-form.js';

const editing = (ids, more = '') => {
  const rows = JSON.stringify(ids.map((id) => ({ id, sku: `S${id}` })));
  return `<form action="/send" method="post"><wf-workflow persist="order"><wf-step label="Items">${more}
    <wf-repeat name="items" label="Item" name-style="django" remove-name="DELETE" value='${rows}'>
      <template><input type="hidden" name="id"><wf-input name="sku" label="SKU"></wf-input></template>
    </wf-repeat></wf-step></wf-workflow></form>`;
};

async function posted({ form, server }) {
  await form.submit();
  const { entries } = await server.received('POST /send');
  return entries.map((entry) => entry.join('=').replace('items-', '')).sort();
}

async function removeFirstAndComeBack({ page, form, server }) {
  await form.click('Remove Item 1');
  await page.goto(`${server.url}/?again`);
  await form.waitForText('Start over');
}

const comingBackTo = (t, ids) =>
  openPage(t, {
    routes: { '/': inTurn(htmlPage(editing([7, 8])), htmlPage(editing(ids))), '/send': 'Saved' },
  });

const FIRST_REMOVED = ['0-DELETE=1', '0-id=7', '1-id=8', '1-sku=S8'];
const TWO = ['INITIAL_FORMS=2', 'TOTAL_FORMS=2'];

test('a draft keeps a removal, and removes no record that the user has not seen', async (t) => {
  const opened = await comingBackTo(t, [7, 8, 9]);
  await removeFirstAndComeBack(opened);
  assert.deepEqual(await posted(opened), [...FIRST_REMOVED, ...TWO]);
});

test('a draft drops the removal of a record that is gone already', async (t) => {
  const opened = await comingBackTo(t, [8]);
  await removeFirstAndComeBack(opened);
  assert.deepEqual(await posted(opened), [
    '0-id=8',
    '0-sku=S8',
    'INITIAL_FORMS=1',
    'TOTAL_FORMS=1',
  ]);
});

test('the auto script posts a draft’s removal and an unticked box', async (t) => {
  const box = '<wf-input type="checkbox" name="gift" label="Gift" unchecked-value="0"></wf-input>';
  const opened = await openAuto(t, editing([7, 8], box));
  await removeFirstAndComeBack(opened);
  assert.deepEqual(await posted(opened), [...FIRST_REMOVED, ...TWO, 'gift=0']);
  assert.deepEqual(opened.errors, []);
});
