import assert from 'node:assert/strict';
import { test } from 'node:test';
import { atRest, openPage } from '../support/page.js';
import { assertKept, draftOn, fillOrder, orderForm, redirect, refusal } from './order-form.js';

async function filledOrder(t, attributes, routes, extra) {
  const opened = await openPage(t, { body: orderForm(attributes, { extra }), routes });
  await fillOrder(opened.form);
  return opened;
}

const postsTo = (server) =>
  server.requests.filter(({ method }) => method === 'POST').map(({ path }) => path);

test('ajax sends once, by fetch, and a refusal leaves the user in the form', async (t) => {
  const { page, form, server } = await filledOrder(t, 'ajax', {
    '/orders': refusal({ city: 'Closed' }),
  });
  await form.submit();
  await form.waitForStep('address');
  await assertKept(page);
  assert.deepEqual(
    server.requestsTo('/orders').map(({ headers }) => headers.accept),
    ['application/json'],
  );
});

for (const timeout of [0, -1, 2 ** 32]) {
  test(`with timeout="${timeout}", a second Submit sends nothing while the first is answered`, async (t) => {
    // After a 204 the page is as it would be while a slow server thinks.
    const routes = { '/orders': new Response(null, { status: 204 }) };
    const { page, form, server } = await filledOrder(t, `timeout="${timeout}"`, routes);
    await form.press('Enter');
    await server.received('/orders');
    await atRest(page);
    await form.press('Enter');
    await atRest(page);
    assert.deepEqual(postsTo(server), ['/orders']);
  });
}

for (const target of ['_blank', 'side']) {
  test(`under ajax, a button with formtarget="${target}" leaves the form and its draft as they are`, async (t) => {
    const preview = `<button data-wf="submit" formaction="/preview" formtarget="${target}">Preview</button><iframe name="side"></iframe>`;
    const { page, form, server } = await filledOrder(
      t,
      'ajax persist="order"',
      { '/preview': 'A preview' },
      preview,
    );
    await form.click('Preview');
    assert.match((await server.received('POST /preview')).headers.accept, /html/);
    await page.bringToFront();
    await page.waitForFunction(() => !document.querySelector(':state(busy)'));
    assert.equal(await form.openStep(), 'last');
    assert.equal((await draftOn(page)).sent, false);
    assert.deepEqual(postsTo(server), ['/preview']);
  });
}

for (const status of [401, 409, 429, 500]) {
  test(`a ${status} with JSON errors after a 307 shows them on their fields`, async (t) => {
    const { page, form, server } = await filledOrder(t, 'ajax', {
      '/orders': redirect('/v2/orders', 307),
      '/v2/orders': refusal({ errors: { email: ['Taken'] } }, status),
    });
    await form.submit();
    await form.waitForStep('account');
    assert.equal(await form.description('Email'), 'Taken');
    await assertKept(page);
    assert.deepEqual(postsTo(server), ['/orders', '/v2/orders']);
  });
}

for (const status of [200, 201]) {
  test(`a ${status} with JSON after a 307 completes`, async (t) => {
    const { form } = await filledOrder(t, 'ajax', {
      '/orders': redirect('/v2/orders', 307),
      'POST /v2/orders': Response.json({ id: 7 }, { status }),
    });
    await form.submit();
    await form.waitForText('Order placed');
  });
}

test('a redirect to a page that also has a JSON form is navigated to', async (t) => {
  const { form } = await filledOrder(t, 'ajax', {
    '/orders': redirect('/orders/7'),
    '/orders/7': ({ headers }) => (/html/.test(headers.accept) ? 'Your order' : { id: 7 }),
  });
  await form.submit();
  await form.waitForText('Your order');
});

const token = (name) => `<input type="hidden" name="${name}" value="stale">`;
const EXPIRED = 'Your session has expired.';
for (const [server, extra, reply, told] of [
  ['ASP.NET', token('__RequestVerificationToken'), new Response(null, { status: 400 }), EXPIRED],
  [
    "ASP.NET's API controllers",
    token('__RequestVerificationToken'),
    refusal({ title: 'Bad Request', status: 400, traceId: '00-1' }, 400),
    EXPIRED,
  ],
  [
    'Spring',
    token('_csrf'),
    refusal({ status: 403, error: 'Forbidden', path: '/orders' }, 403),
    EXPIRED,
  ],
  ['a server that has given no token', '', new Response(null, { status: 400 }), 'Try again.'],
]) {
  test(`the bare refusal of ${server} says "${told}"`, async (t) => {
    const { page, form } = await filledOrder(t, 'ajax', { '/orders': reply }, extra);
    await form.submit();
    await form.waitForText(told);
    assert.equal(await page.evaluate(() => document.forms[0].note.value), 'Ring');
  });
}
