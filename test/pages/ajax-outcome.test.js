import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage, startServer, until, urlOf } from '../support/page.js';
import {
  ANSWERS,
  assertKept,
  draftOn,
  fillOrder,
  heldRoute,
  orderForm,
  redirect,
  refusal,
} from './order-form.js';

async function filledOrder(t, reply, script = '', routes = {}) {
  const opened = await openPage(t, {
    body: `${orderForm('ajax persist="order"')}
      <script>const workflow = document.querySelector('wf-workflow'); ${script}</script>`,
    routes: { 'POST /orders': reply, '/next': 'The next page', ...routes },
  });
  await fillOrder(opened.form);
  return opened;
}

test('a 2xx shows the complete slot in place of the steps, and deletes the draft', async (t) => {
  const { page, form, errors } = await filledOrder(t, Response.json({}, { status: 201 }));
  await form.submit();
  await form.waitForText('Order placed');
  assert.equal(await form.visibleText(), 'Order placed');
  assert.equal(await page.locator('wf-workflow:state(complete):not(:state(busy))').count(), 1);
  assert.equal(await draftOn(page), null);
  assert.deepEqual(errors, []);
});

for (const [when, then] of [
  ['', ''],
  [' after a reset', 'workflow.reset();'],
  [' after the workflow is removed', 'workflow.remove();'],
]) {
  test(`wf-complete's response can be read${when}, though its body comes late`, async (t) => {
    let outgoing;
    const { page, form, errors } = await filledOrder(
      t,
      (request, response) => void (outgoing = response).writeHead(200).write('{"id":'),
      `workflow.addEventListener('wf-complete', ({ detail }) => {
        ${then}
        window.outcome = detail.response.json().then((body) => [detail.value, body]);
      });`,
    );
    await form.submit();
    await page.waitForFunction(() => 'outcome' in window);
    outgoing.end('7}');
    assert.deepEqual(await page.evaluate(() => window.outcome), [ANSWERS, { id: 7 }]);
    assert.deepEqual(errors, []);
  });
}

test('a JSON redirect is followed after completing', async (t) => {
  const { page, form } = await filledOrder(t, { redirect: 'next?id=7' });
  await form.submit();
  await form.waitForText('The next page');
  assert.match(await urlOf(page), /\/next\?id=7$/);
  assert.equal(await draftOn(page), null);
});

test('a JSON redirect may lead to another origin', async (t) => {
  const other = await startServer({ routes: { '/pay': 'Pay here' } });
  t.after(() => other.close());
  const { form } = await filledOrder(t, { redirect: `${other.url}/pay` });
  await form.submit();
  await form.waitForText('Pay here');
});

test('a JSON redirect to a script runs nothing', async (t) => {
  const { page, form, errors } = await filledOrder(
    t,
    { redirect: ' JavaScript:void(document.title="ran")' },
    `workflow.addEventListener('wf-complete', ({ detail }) => (window.body = detail.response.text()));`,
  );
  await form.submit();
  await form.waitForText('Order placed');
  await page.evaluate(() => window.body.then(() => fetch('/next')));
  assert.deepEqual([await page.title(), errors], ['Test', []]);
});

test('an HTTP redirect is navigated to without completing, and Back finds the answers', async (t) => {
  const { page, form } = await filledOrder(
    t,
    redirect('/next'),
    `workflow.addEventListener('wf-complete', () => (sessionStorage.completed = true));`,
  );
  await form.submit();
  await form.waitForText('The next page');
  assert.equal(await page.evaluate(() => sessionStorage.completed), undefined);
  await page.goBack();
  await form.waitForStep('last');
  await assertKept(page);
});

test('a redirect to a page that has no JSON form is still navigated to', async (t) => {
  const { form } = await filledOrder(t, redirect('/html'), '', {
    '/html': ({ headers }) => (/html/.test(headers.accept) ? 'Your order' : refusal({}, 406)),
  });
  await form.submit();
  await form.waitForText('Your order');
});

test('a refusal from the address that a 308 led to shows on its field', async (t) => {
  const { page, form } = await filledOrder(t, redirect('/orders/', 308), '', {
    'POST /orders/': refusal({ email: 'Taken' }),
  });
  await form.submit();
  await form.waitForStep('account');
  assert.equal(await form.description('Email'), 'Taken');
  await assertKept(page);
});

test("the page's submit listener sees one event, and cancelling it stops the fetch", async (t) => {
  const { page, form, server } = await filledOrder(
    t,
    {},
    `window.seen = 0;
     addEventListener('submit', (event) => ++window.seen === 1 && event.preventDefault());`,
  );
  await form.submit();
  await form.fill('Note', 'Knock');
  await form.submit();
  await form.waitForText('Order placed');
  assert.equal(await page.evaluate(() => window.seen), 2);
  assert.deepEqual(
    server.requestsTo('POST /orders').map(({ body }) => body.note),
    ['Knock'],
  );
});

test('a reply that comes after a reset changes nothing', async (t) => {
  const route = heldRoute();
  const { page, form, server } = await filledOrder(t, route);
  await form.click('Submit');
  await server.received('POST /orders');
  await page.evaluate(() => document.querySelector('wf-workflow').reset());
  route.answer({});
  await page.waitForFunction(() => performance.getEntriesByName(`${origin}/orders`).length);
  await form.fill('Email', 'bo@example.com');
  await form.next();
  assert.equal(await form.openStep(), 'address');
});

test("a dialog's form closes the dialog and sends nothing", async (t) => {
  const { page, form, server } = await openPage(t, {
    body: `<dialog open><form action="/orders" method="dialog">
      <wf-workflow ajax><wf-step label="Only"></wf-step></wf-workflow></form></dialog>`,
  });
  await form.submit();
  await until(() => page.evaluate(() => !document.querySelector('dialog').open));
  assert.deepEqual(server.requestsTo('/orders'), []);
});
