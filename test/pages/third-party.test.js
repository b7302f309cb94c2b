import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage, startServer, testInChromium } from '../support/page.js';
import {
  ANSWERS,
  assertKept,
  fillOrder,
  heldRoute,
  inTurn,
  orderForm,
  refusal,
} from './order-form.js';

for (const layout of ['accordion', 'horizontal', 'vertical']) {
  testInChromium(`a card iframe is never reloaded by moves in the ${layout} layout`, async (t) => {
    const bank = await startServer({ routes: { '/card': '<input aria-label="Card">' } });
    t.after(() => bank.close());
    const extra = `<iframe title="Card" src="${bank.url}/card"></iframe>`;
    const { page, form } = await openPage(t, {
      body: orderForm(`layout="${layout}" history`, { extra }),
    });
    const card = page.frameLocator('iframe').getByLabel('Card');
    await fillOrder(form);
    await card.fill('4242');
    await form.back();
    await form.next();
    await page.goBack();
    await form.waitForStep('address');
    await page.setViewportSize({ width: 320, height: 700 });
    await page.evaluate(() => (document.querySelector('wf-workflow').order = 'address last'));
    await form.next();
    assert.equal(await form.openStep(), 'last');
    assert.equal(await card.inputValue(), '4242');
    assert.equal(bank.requestsTo('/card').length, 1);
  });
}

async function orderWithCaptcha(t, attributes, routes) {
  const opened = await openPage(t, {
    body: `${orderForm(attributes, { extra: '<input type="hidden" name="captcha">' })}
      <script>
        addEventListener('wf-submit', ({ detail }) => detail.waitUntil(
          fetch('/token', { signal: detail.signal })
            .then((reply) => (reply.ok ? reply.text() : Promise.reject(new Error('No captcha'))))
            .then((token) => (document.forms[0].captcha.value = token)),
        ));
      </script>`,
    routes: { 'POST /orders': 'Received', ...routes },
  });
  await fillOrder(opened.form);
  return opened;
}

for (const [way, attributes] of [
  ['natively', ''],
  ['by ajax', 'ajax'],
]) {
  test(`a captcha token fetched in wf-submit is sent ${way}`, async (t) => {
    const token = heldRoute();
    const { form, server } = await orderWithCaptcha(t, `${attributes} timeout="1"`, {
      '/token': token,
    });
    await form.click('Submit');
    await server.received('/token');
    assert.equal(await form.isBusy(), true);
    token.answer('fresh');
    assert.deepEqual((await server.received('POST /orders')).body, {
      ...ANSWERS,
      captcha: 'fresh',
    });
  });
}

test('each try gets a new captcha token, and a failed one sends nothing', async (t) => {
  const { form, server } = await orderWithCaptcha(t, 'ajax', {
    '/token': inTurn(refusal({}, 503), 'first', 'second'),
    'POST /orders': inTurn(refusal({ captcha: 'Captcha expired' })),
  });
  for (const outcome of ['No captcha', 'Captcha expired', 'Order placed']) {
    await form.submit();
    await form.waitForText(outcome);
  }
  assert.deepEqual(
    server.requestsTo('POST /orders').map(({ body }) => body.captcha),
    ['first', 'second'],
  );
});

test('a page that sends by itself in wf-submit can be refused, and can read its reply', async (t) => {
  let outgoing;
  const { page, form } = await openPage(t, {
    body: `${orderForm()}<script>
      addEventListener('wf-submit', (event) => {
        event.preventDefault();
        window.sent = fetch('/orders', { method: 'post', signal: event.detail.signal });
        event.detail.waitUntil(window.sent);
      });
    </script>`,
    routes: {
      'POST /orders': inTurn(refusal({ note: 'Rude' }), (request, response) => {
        (outgoing = response).writeHead(200).write('Order ');
      }),
    },
  });
  await fillOrder(form);
  await form.submit();
  await form.waitForText('Rude');
  await assertKept(page);
  await form.submit();
  await form.waitForText('Order placed');
  outgoing.end('7');
  assert.equal(await page.evaluate(async () => (await window.sent).text()), 'Order 7');
});
