import assert from 'node:assert/strict';
import { test } from 'node:test';
import { withConsoleTap } from '../support/engines/console-tap.js';
import { htmlPage, openPage, until, urlOf, userOf } from '../support/page.js';
import {
  ANSWERS,
  answersOn,
  assertKept,
  draftOn,
  fillOrder,
  heldRoute,
  orderForm,
} from './order-form.js';

const LOCAL = 'persist="order" persist-in="local"';
const DAY = 24 * 60 * 60 * 1000;

const draft = (answers, rest) => JSON.stringify({ version: 1, ...rest, answers });

async function openTab(page) {
  const tab = await page.context().newPage();
  await tab.goto(await urlOf(page));
  return { tab, other: userOf(tab) };
}

async function assertSends({ form, server, errors }) {
  await fillOrder(form);
  await form.submit();
  await form.waitForText('Order placed');
  assert.deepEqual((await server.received('POST /orders')).body, ANSWERS);
  assert.deepEqual(errors, []);
}

const openAfter = (t, script, attributes = 'ajax persist="order"') =>
  openPage(t, {
    body: `<script>${script}</script>${orderForm(attributes)}`,
    routes: { 'POST /orders': {} },
  });

test('a session draft stays in its tab', async (t) => {
  const { page, form } = await openPage(t, { body: orderForm('persist="order"') });
  await fillOrder(form);
  const { tab } = await openTab(page);
  assert.equal((await answersOn(tab)).email, '');
  assert.equal(await draftOn(page, 'localStorage'), null);
});

test('a local draft outlives its tab', async (t) => {
  const { page, form, server } = await openPage(t, { body: orderForm(LOCAL) });
  await fillOrder(form);
  const tab = await page.context().newPage();
  await page.close();
  await tab.goto(server.url);
  await userOf(tab).waitForStep('last');
  await assertKept(tab);
});

for (const [age, email] of [
  [6.9, ANSWERS.email],
  [7.1, undefined],
]) {
  test(`a local draft of ${age} days is ${email ? 'restored' : 'deleted'}`, async (t) => {
    const text = draft(ANSWERS, { saved: Date.now() - age * DAY });
    const { page } = await openAfter(t, `localStorage.order = '${text}'`, LOCAL);
    assert.equal((await answersOn(page)).email, email ?? '');
    assert.equal((await draftOn(page, 'localStorage'))?.answers.email, email);
  });
}

test('two tabs on one draft each keep their own, and the draft has the later of each edit', async (t) => {
  const { page, form } = await openPage(t, { body: orderForm(LOCAL) });
  await fillOrder(form);
  const { tab, other } = await openTab(page);
  await page.evaluate(() =>
    addEventListener('storage', (event) => (window.heard = event.newValue)),
  );
  await other.back();
  await other.fill('City', 'Bern');
  await page.waitForFunction(() => window.heard?.includes('Bern'));
  await page.bringToFront();
  await form.fill('Note', 'Knock');

  assert.deepEqual(await answersOn(page), { ...ANSWERS, note: 'Knock' });
  assert.deepEqual(await answersOn(tab), { ...ANSWERS, city: 'Bern' });
  await tab.close();
  await page.reload();
  assert.deepEqual(await answersOn(page), { ...ANSWERS, city: 'Bern', note: 'Knock' });
});

test("typing in one tab doesn't remove the rows that another has added", async (t) => {
  const { page, form } = await openPage(t, {
    body: `<wf-workflow ${LOCAL}><wf-step label="Only"><wf-input name="city" label="City"></wf-input>
      <wf-repeat name="guests"><template><wf-input name="name" label="Name"></wf-input></template></wf-repeat>
    </wf-step></wf-workflow>`,
  });
  await page.evaluate(() =>
    addEventListener('storage', (event) => (window.heard = event.newValue)),
  );
  const { other } = await openTab(page);
  await other.click('Add another');
  await other.fill('Name', 'Bob', { nth: 1 });
  await page.waitForFunction(() => window.heard?.includes('Bob'));
  await page.bringToFront();
  await form.fill('City', 'Oslo');
  await page.reload();
  assert.deepEqual(await answersOn(page), {
    city: 'Oslo',
    guests: [{ name: '' }, { name: 'Bob' }],
  });
});

test('a tab keeps its answers when another completes the draft, and saves them at its next edit', async (t) => {
  const { page, form } = await openPage(t, {
    body: orderForm(`ajax ${LOCAL}`),
    routes: { 'POST /orders': {} },
  });
  await fillOrder(form);
  const { other } = await openTab(page);
  await other.submit();
  await other.waitForText('Order placed');
  await page.bringToFront();
  await until(async () => !(await draftOn(page, 'localStorage')));
  await assertKept(page);
  await form.fill('Note', 'Knock');
  assert.deepEqual((await draftOn(page, 'localStorage')).answers, { ...ANSWERS, note: 'Knock' });
});

test('blocked storage gives one warning and never stops the form', async (t) => {
  // A sandboxed page has no origin, so the browser refuses it both storages and its cookies.
  const headers = {
    'content-type': 'text/html',
    'content-security-policy': 'sandbox allow-scripts allow-forms',
  };
  const html = htmlPage(orderForm('ajax history persist="order"'));
  const opened = await openPage(t, {
    routes: {
      '/': new Response(withConsoleTap(html), { headers }),
      'POST /orders': Response.json({}, { headers: { 'access-control-allow-origin': '*' } }),
    },
  });
  await assertSends(opened);
  assert.equal(opened.warnings.filter((text) => text.includes('without its draft')).length, 1);
});

test('full storage gives one warning and never stops the form', async (t) => {
  const opened = await openAfter(
    t,
    `for (let size = 2 ** 23; size >= 1; size /= 2) {
      try { sessionStorage[size] = 'x'.repeat(size); } catch {}
    }`,
  );
  await assertSends(opened);
  assert.equal(opened.warnings.length, 1);
  assert.match(opened.warnings[0], /Quota/);
});

for (const [title, text] of [
  ['that is not JSON', '%%%'],
  ['of an unknown version', '{"version":99,"answers":{"email":"x"}}'],
  [
    'with the wrong types',
    draft({ email: { a: 1 }, city: [[]], note: null }, { step: [], skipped: 'account' }),
  ],
  ['that skips a step that is not optional', draft({}, { step: 'last', skipped: ['account'] })],
  [
    'that names a prototype',
    '{"version":1,"answers":{"__proto__":{"email":"x"},"__proto__.email":"x"}}',
  ],
]) {
  test(`a draft ${title} leaves an empty form that works`, async (t) => {
    const opened = await openAfter(t, `sessionStorage.order = '${text}'`);
    assert.deepEqual(await answersOn(opened.page), { email: '', city: '', note: '' });
    await assertSends(opened);
  });
}

test('a draft that was cut short restores the answers before the cut', async (t) => {
  const { page } = await openAfter(t, `sessionStorage.order = '${draft(ANSWERS).slice(0, -5)}'`);
  assert.deepEqual(await answersOn(page), { ...ANSWERS, note: '' });
});

test('an answer past 1 MB names the limit, and leaves the last draft that fitted', async (t) => {
  const { page, form, warnings } = await openPage(t, { body: orderForm('persist="order"') });
  await form.fill('Email', ANSWERS.email);
  // Three bytes each, since WebKit cuts an input's text off at 524,288 characters.
  await page.evaluate(
    () => (document.querySelector('wf-workflow').value = { note: '€'.repeat(340_000) }),
  );
  await form.next();
  assert.equal(await form.openStep(), 'address');
  assert.match(warnings.join(), /1 MB/);
  assert.deepEqual((await draftOn(page)).answers, { email: ANSWERS.email });
});

/** A form whose drafts go to the server. `store.text` is what the server holds. */
async function openWithServerStorage(t, { text = '', beforeRead, beforeWrite } = {}) {
  const store = { text };
  const opened = await openPage(t, {
    body: `${orderForm('ajax persist="order"')}<script type="module">
      // Chromium's cache would make each request for a URL wait for the one before.
      const call = (method, key, body) =>
        fetch('/drafts/' + key, { method, body, keepalive: true, cache: 'no-store' });
      document.querySelector('wf-workflow').storage = {
        getItem: async (key) => (await call('GET', key)).text(),
        setItem: (key, value) => call('PUT', key, value),
        removeItem: (key) => call('DELETE', key),
      };
    </script>`,
    routes: {
      'POST /orders': {},
      'GET /drafts/order': async () => (await beforeRead?.(), store.text),
      'PUT /drafts/order': async (request) => (await beforeWrite?.(), (store.text = request.text)),
      'DELETE /drafts/order': () => (store.text = ''),
    },
  });
  return { ...opened, store };
}

test('an async storage keeps, restores and deletes the draft', async (t) => {
  const { page, form, store } = await openWithServerStorage(t);
  await fillOrder(form);
  await until(() => store.text.includes(ANSWERS.note));
  await page.reload();
  await form.waitForStep('last');
  await form.waitForText('restored');
  await assertKept(page);
  assert.equal(await draftOn(page), null);
  await form.submit();
  await until(() => store.text === '');
});

test('a slow async draft gives way to what has been typed meanwhile', async (t) => {
  const beforeRead = heldRoute();
  const text = draft(ANSWERS, { step: 'last' });
  const { page, form, store } = await openWithServerStorage(t, { text, beforeRead });
  await form.fill('Email', 'bo@example.com');
  beforeRead.answer();
  await until(() => store.text.includes('bo@'));
  const merged = { ...ANSWERS, email: 'bo@example.com' };
  assert.deepEqual([await answersOn(page), JSON.parse(store.text).answers], [merged, merged]);
  assert.deepEqual([await form.openStep(), await form.focused()], ['account', 'Email']);
});

async function openAwaitingSkips(t) {
  const { page, form } = await openPage(t, {
    body: `${orderForm('persist="order"').replaceAll('<wf-step', '<wf-step optional')}
      <script>
        const stored = new Promise((resolve) => (window.answer = resolve));
        document.querySelector('wf-workflow').storage = { getItem: () => stored, setItem() {} };
      </script>`,
  });
  const text = draft({}, { step: 'account', skipped: ['account', 'last'] });
  return { page, form, deliver: () => page.evaluate((given) => window.answer(given), text) };
}

test('a draft that has the open step as skipped leaves it answerable', async (t) => {
  const { page, form, deliver } = await openAwaitingSkips(t);
  await deliver();
  await form.fill('Email', ANSWERS.email);
  assert.deepEqual(await answersOn(page), { email: ANSWERS.email, city: '' });
});

test("a slow draft doesn't skip a step that has been filled in meanwhile", async (t) => {
  const { page, form, deliver } = await openAwaitingSkips(t);
  await form.fill('Email', ANSWERS.email);
  await form.next();
  await deliver();
  assert.deepEqual(await answersOn(page), { email: ANSWERS.email, city: '' });
});

test("leaving before a slow async draft has come doesn't overwrite it", async (t) => {
  const beforeRead = heldRoute();
  const { page, form } = await openWithServerStorage(t, { text: draft(ANSWERS), beforeRead });
  await form.fill('Email', 'b');
  await page.reload();
  beforeRead.answer();
  await form.waitForText('restored');
  assert.equal((await answersOn(page)).city, ANSWERS.city);
});

test("a slow write can't bring back a draft that has been deleted", async (t) => {
  const beforeWrite = heldRoute();
  const opened = await openWithServerStorage(t, { beforeWrite });
  await assertSends(opened);
  beforeWrite.answer();
  await opened.server.received('DELETE /drafts/order');
  assert.equal(opened.server.requestsTo('PUT /drafts/order').length, 1);
  assert.equal(opened.store.text, '');
});

test('the last keystroke reaches an async storage that is still busy at a reload', async (t) => {
  const { page, form, server } = await openWithServerStorage(t, { beforeWrite: heldRoute() });
  await form.fill('Email', ANSWERS.email);
  await page.reload();
  const { text } = await server.received('PUT /drafts/order', 1);
  assert.equal(JSON.parse(text).answers.email, ANSWERS.email);
});

test('an async storage that rejects never stops the form', async (t) => {
  const opened = await openAfter(
    t,
    `const fail = async () => { throw new Error('Down'); };
     addEventListener('DOMContentLoaded', () => {
       document.querySelector('wf-workflow').storage = { getItem: fail, setItem: fail, removeItem: fail };
     });`,
  );
  await assertSends(opened);
  assert.match(opened.warnings.join(), /Down/);
});
