import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { test } from 'node:test';
import { openPage, testInChromium, testWhileLeaving, until } from '../support/page.js';
import {
  ANSWERS,
  assertKept,
  draftOn,
  faultsIn,
  fillOrder,
  heldRoute,
  inTurn,
  orderForm,
  refusal,
} from './order-form.js';

const RETRY = 'Something went wrong. Try again.';
const NO_REPLY = 'may or may not have arrived';

const reply = (status, body, type = 'text/html') =>
  new Response(body, { status, headers: { 'content-type': type } });
const errorPage = (status) => reply(status, '<!doctype html><h1>Traceback</h1>');

async function filledOrder(t, route, attributes = 'ajax persist="order"') {
  const opened = await openPage(t, {
    body: orderForm(attributes),
    routes: { 'POST /orders': route },
  });
  await fillOrder(opened.form);
  return opened;
}

const refusals = [
  ['a 500 with an HTML body', errorPage(500), RETRY],
  ['a 502 with an HTML body', errorPage(502), RETRY],
  ['a 413', errorPage(413), 'too large to send'],
  ['a 419', errorPage(419), 'session has expired'],
  ['a 422 with an empty body', reply(422, '', 'application/json'), RETRY],
  [
    'a 422 with broken JSON',
    reply(422, '{"errors":{"email":["Traceback', 'application/json'),
    RETRY,
  ],
  ['a 422 with no message in its JSON', refusal({ errors: {} }), RETRY],
];

for (const [title, first, told] of refusals) {
  test(`${title} keeps every answer, and a second try succeeds`, async (t) => {
    const { page, form, server, errors } = await filledOrder(t, inTurn(first));
    await form.submit();
    await form.waitForText(told);
    assert.doesNotMatch(await form.visibleText(), /Traceback/);
    assert.ok((await page.textContent('[role=alert]')).includes(told));
    await assertKept(page);
    assert.deepEqual((await draftOn(page)).answers, ANSWERS);

    await form.submit();
    await form.waitForText('Order placed');
    assert.deepEqual(
      server.requestsTo('POST /orders').map(({ body }) => body),
      [ANSWERS, ANSWERS],
    );
    assert.deepEqual(faultsIn(errors), []);
  });
}

test('after a 419, the reload that it asks for keeps every answer', async (t) => {
  const { page, form } = await filledOrder(t, errorPage(419));
  await form.submit();
  await form.waitForText('Reload the page');
  await page.reload();
  await form.waitForStep('last');
  await assertKept(page);
});

for (const [title, first] of [
  ['a 204', new Response(null, { status: 204 })],
  ['a 200 with an empty body', reply(200, '', 'application/json')],
  ['a 200 with broken JSON', reply(200, '{"redirect":"/ne', 'application/json')],
]) {
  test(`${title} completes the workflow`, async (t) => {
    const { page, form, errors } = await filledOrder(t, first);
    await form.submit();
    await form.waitForText('Order placed');
    await assertKept(page);
    assert.deepEqual(errors, []);
  });
}

test('a connection dropped before the request is read says that it may have arrived', async (t) => {
  let connections = 0;
  const dropper = createServer((socket) => socket.destroy(void connections++));
  await once(dropper.listen(0, '127.0.0.1'), 'listening');
  t.after(() => dropper.close());
  const action = `http://127.0.0.1:${dropper.address().port}/orders`;
  const { page, form, errors } = await openPage(t, { body: orderForm('ajax', { action }) });
  await fillOrder(form);
  await form.submit();
  await form.waitForText(NO_REPLY);
  await assertKept(page);
  assert.deepEqual([connections, faultsIn(errors)], [1, []]);
});

test('a connection dropped after the request arrives is not retried unasked', async (t) => {
  let isDown = true;
  const { page, form } = await filledOrder(t, (request, response) =>
    isDown ? void response.destroy() : {},
  );
  // Browsers themselves repeat a request that fails on a reused connection, so count the page's.
  await page.evaluate(() => {
    const { fetch } = window;
    window.fetches = 0;
    window.fetch = (...args) => ++window.fetches && fetch(...args);
  });
  await form.submit();
  await form.waitForText(NO_REPLY);
  await assertKept(page);
  await form.back();
  await form.next();
  assert.equal(await page.evaluate('fetches'), 1);

  isDown = false;
  await form.submit();
  await form.waitForText('Order placed');
  assert.equal(await page.evaluate('fetches'), 2);
});

testInChromium('going offline keeps every answer until the network is back', async (t) => {
  const { page, form, server } = await filledOrder(t, {});
  await page.context().setOffline(true);
  await form.submit();
  await form.waitForText(NO_REPLY);
  await page.context().setOffline(false);
  await form.submit();
  await form.waitForText('Order placed');
  assert.deepEqual(
    server.requestsTo('POST /orders').map(({ body }) => body),
    [ANSWERS],
  );
});

test('a refusal cut off in mid-body asks for another try', async (t) => {
  const { page, form } = await filledOrder(t, (request, response) => {
    response.writeHead(422).write('{"email":', () => response.destroy());
  });
  await form.submit();
  await form.waitForText(RETRY);
  await assertKept(page);
});

test('a refusal over 5 MB names the limit and keeps every answer', async (t) => {
  const { page, form, errors } = await filledOrder(t, refusal({ email: 'x'.repeat(5_000_000) }));
  await form.submit();
  await form.waitForText(RETRY);
  await until(
    () => errors.join().includes('5 MB'),
    () => `the limit to be named in: ${errors}`,
  );
  await assertKept(page);
});

test('impatient presses during a very slow reply make one request', async (t) => {
  const route = heldRoute();
  const { page, form, server } = await filledOrder(t, route, 'ajax history timeout="1"');
  await form.click('Submit');
  await server.received('POST /orders');
  const { x, y } = await page.locator('[part~=submit]').boundingBox();
  for (let press = 0; press < 5; press++) await page.mouse.click(x + 5, y + 5);
  await form.click('Back');
  await page.goBack();
  await form.fill('Note', ANSWERS.note);
  await form.press('Enter');
  await page.evaluate(() => document.forms[0].requestSubmit());
  assert.deepEqual([await form.openStep(), await form.isBusy()], ['last', true]);

  route.answer(refusal({ city: 'Too far' }));
  await form.waitForText('Too far');
  assert.equal(server.requestsTo('POST /orders').length, 1);
  await assertKept(page);
});

testWhileLeaving(
  'impatient clicks during a very slow native submit make one request',
  async (t) => {
    const route = heldRoute();
    const { page, form, server } = await filledOrder(t, route, '');
    const { x, y } = await page.locator('[part~=submit]').boundingBox();
    await page.mouse.click(x + 5, y + 5);
    await server.received('POST /orders');
    for (let press = 0; press < 5; press++) await page.mouse.click(x + 5, y + 5);
    route.answer('Received');
    await form.waitForText('Received');
    assert.equal(server.requestsTo('POST /orders').length, 1);
  },
);

test('a reload while the reply is awaited keeps every answer, and sends nothing', async (t) => {
  const route = heldRoute();
  const { page, form, server } = await filledOrder(t, route);
  await form.click('Submit');
  await server.received('POST /orders');
  await page.reload();
  await form.waitForStep('last');
  await assertKept(page);
  assert.equal(server.requestsTo('POST /orders').length, 1);
});

test("Back from a native submit's error page finds every answer", async (t) => {
  const { page, form } = await filledOrder(t, errorPage(502), 'persist="order"');
  await form.submit();
  await form.waitForText('Traceback');
  await page.goBack();
  await form.waitForStep('last');
  await assertKept(page);
});
