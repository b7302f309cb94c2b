/* global Alpine */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { recipe } from '../support/recipe.js';
import { assertQuietConsole, eventually, pathOf, stateOf } from './app-page.js';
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

const ALPINE = MORPHERS.Alpine.head;
const ORDERS = {
  'the kit first': KIT + ALPINE,
  'Alpine first': ALPINE + KIT.replace('<script', '<script defer'),
  'the auto script': `<script type="module" src="/dist/auto/wf.js"></script>${ALPINE}`,
};

for (const [order, head] of Object.entries(ORDERS)) {
  test(`the recipe binds, checks, branches and posts, with ${order}`, async (t) => {
    const routes = { 'POST /signup': 'Welcome' };
    const opened = await openSite(t, { head, body: recipe('Alpine'), routes });
    const { form, page, server } = opened;
    await form.waitForText('law');
    await eventually(() => Promise.all(['Seats', 'art'].map((it) => form.value(it))), ['1', true]);
    assert.deepEqual(await pathOf(page), ['account', 'confirm']);
    await form.fill('Email', 'ada@example.test');
    await form.fill('Seats', '1,200');
    await form.choose('law');
    await form.next();
    await form.waitForText('Use a real address.');
    await page.evaluate(() => (Alpine.$data(document.forms[0]).email = 'ada@example.com'));
    await eventually(() => form.value('Email'), 'ada@example.com');
    await form.next();
    await form.fill('Team name', 'Engines');
    await form.next();
    await form.waitForText('We will write to ada@example.com');
    await form.submit();
    assert.deepEqual((await server.received('POST /signup')).body, {
      email: 'ada@example.com',
      seats: '1200',
      topics: ['art', 'law'],
      team: 'Engines',
    });
    assertQuietConsole(opened);
  });
}
