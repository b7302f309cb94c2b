// The harness itself: a script that is sent while its page is leaving never holds a test up.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { ENGINE, openPage } from '../support/page.js';

const routes = { '/away': '<form action="/sent" method="post"></form>', 'POST /sent': 'Sent' };
const open = (t) => openPage(t, { body: '<h1>Home</h1>', routes });

/** Chromium is driven by Playwright. */
const testOwnDriver = ENGINE === 'chromium' ? () => {} : test;

for (const [way, path] of [
  ['history.back()', '/'],
  ['location.reload()', '/away'],
  ['document.forms[0].submit()', '/sent'],
]) {
  testOwnDriver(`a script that is waiting at ${way} is told so`, async (t) => {
    const { page, server } = await open(t);
    await page.goto(`${server.url}/away`);
    const waiting = page.evaluate(`new Promise(() => setTimeout(() => ${way}))`);
    await assert.rejects(waiting, /context was destroyed/);
    await page.waitForFunction((wanted) => location.pathname === wanted, path);
  });
}

testOwnDriver('a slow script in a page that stays gets its reply', async (t) => {
  const { page } = await open(t);
  const slow = page.evaluate(() => new Promise((resolve) => (window.finish = resolve)));
  await page.evaluate(() => history.pushState(null, '', '?same'));
  // Long enough for the page to be asked about it twice.
  await delay(1000);
  await page.evaluate(() => window.finish('done'));
  assert.equal(await slow, 'done');
});
