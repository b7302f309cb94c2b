import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { chromium } from 'playwright-core';
import { chromeOptions } from '../support/browsers.js';
import { htmlPage, startServer, until, userOf } from '../support/page.js';
import {
  ANSWERS,
  answersOn,
  assertKept,
  fillOrder,
  inTurn,
  orderForm,
  redirect,
} from './order-form.js';

let browser;
before(async () => {
  const { executablePath, args, env } = await chromeOptions({ needsWholeBrowser: true });
  const ignoreDefaultArgs = ['--disable-back-forward-cache'];
  browser = await chromium.launch({ executablePath, args, env, ignoreDefaultArgs });
});
after(() => browser.close());

const NOTE_CACHE = `<script>
  addEventListener('pageshow', (event) => (window.isFromCache = event.persisted));
</script>`;

/** Playwright loses track of a page that comes from the cache, so this talks to Chromium itself. */
async function openCached(t, attributes, reply) {
  const html = htmlPage(`${orderForm(attributes)}<a href="/away">Terms</a>${NOTE_CACHE}`);
  const server = await startServer({
    routes: { '/': html, '/away': 'Elsewhere', 'POST /orders': reply },
  });
  const tab = await browser.newPage();
  t.after(() => tab.close().then(server.close));
  await tab.goto(server.url);
  const session = await tab.context().newCDPSession(tab);
  async function evaluate(script, argument) {
    const { result, exceptionDetails } = await session
      .send('Runtime.evaluate', {
        expression: `(${script})(${JSON.stringify(argument)})`,
        awaitPromise: true,
        returnByValue: true,
      })
      .catch((error) => {
        if (!/navigated|context/.test(error.message)) throw error;
        return { result: {} };
      });
    if (exceptionDetails) throw new Error(exceptionDetails.exception.description);
    return result.value;
  }
  const page = { evaluate, mouse: tab.mouse, keyboard: tab.keyboard };
  const form = userOf(page);

  /** Waits for the other page, and goes back to the form. */
  async function comeBack() {
    await until(() => evaluate(() => document.body?.textContent === 'Elsewhere'));
    await evaluate(() => history.back());
    await until(() => evaluate(() => window.isFromCache), 'the page to come from the cache');
  }
  /** Clicks without waiting for a frame, which a page on its way to the cache never draws. */
  const leaveBy = (selector) => tab.locator(selector).click({ noWaitAfter: true });
  return { page, form, server, comeBack, leaveBy };
}

test('a form back from the cache in mid-step holds its answers and goes on', async (t) => {
  const { page, form, comeBack, leaveBy } = await openCached(t, 'history persist="order"');
  await form.fill('Email', ANSWERS.email);
  await form.next();
  await form.fill('City', 'Os');
  await leaveBy('a');
  await comeBack();
  assert.deepEqual(await answersOn(page), { ...ANSWERS, city: 'Os', note: '' });
  await form.next();
  assert.equal(await form.openStep(), 'last');
  await page.evaluate(() => history.back());
  await form.waitForStep('address');
});

for (const [way, attributes] of [
  ['a native submit', 'persist="order"'],
  ['an ajax redirect', 'ajax persist="order"'],
]) {
  test(`a form back from the cache after ${way} can be corrected and sent again`, async (t) => {
    const { page, form, server, comeBack, leaveBy } = await openCached(
      t,
      attributes,
      inTurn(redirect('/away')),
    );
    await fillOrder(form);
    await leaveBy('[part~=submit]');
    await comeBack();
    await form.idle();
    await assertKept(page);

    await form.back();
    await form.fill('City', 'Bern');
    await form.next();
    await leaveBy('[part~=submit]');
    assert.deepEqual((await server.received('POST /orders', 1)).body, { ...ANSWERS, city: 'Bern' });
  });
}

test('a completed form back from the cache stays complete', async (t) => {
  const { form, comeBack, leaveBy } = await openCached(t, 'ajax', { redirect: '/away' });
  await fillOrder(form);
  await leaveBy('[part~=submit]');
  await comeBack();
  assert.equal(await form.visibleText(), 'Order placed Terms');
});
