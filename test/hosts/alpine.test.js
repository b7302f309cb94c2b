import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertQuietConsole, eventually, stateOf } from './app-page.js';
import { KIT, openSite, step } from './jquery-page.js';
import { MORPHERS } from './morphers.js';

test("Alpine's x-model binds each field's value, both ways", async (t) => {
  const fields = `
    <wf-input name="sum" type="number" label="Sum" x-model="state.sum"></wf-input>
    <wf-input name="news" type="checkbox" label="News" x-model="state.news"></wf-input>
    <wf-choice name="tags" multiple options='["art", "law"]' x-model="state.tags"></wf-choice>`;
  const opened = await openSite(t, {
    head: KIT + MORPHERS.Alpine.head,
    body: `<div lang="de" x-data="{ state: { sum: 2.5, news: false, tags: [] } }">
      <wf-workflow>${step('one', fields)}</wf-workflow><p id="state" x-text="JSON.stringify(state)"></p>
    </div>`,
  });
  const { form, page } = opened;
  await eventually(() => form.value('Sum'), '2,5');
  await form.fill('Sum', '1.500');
  for (const label of ['News', 'art', 'law']) await form.choose(label);
  await eventually(() => stateOf(page), { sum: 1500, news: true, tags: ['art', 'law'] });
  assert.equal(await form.value('Sum'), '1.500');
  assertQuietConsole(opened);
});
