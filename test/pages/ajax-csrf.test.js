import assert from 'node:assert/strict';
import { test } from 'node:test';
import { htmlPage, openPage, startServer } from '../support/page.js';
import { assertKept, fillOrder, orderForm, redirect } from './order-form.js';

const meta = (name, content) => `<meta name="${name}" content="${content}">`;
const cookie = (text) => `<script>document.cookie = '${text}'</script>`;
const EVERY_TOKEN =
  meta('csrf-token', 'secret1') +
  meta('_csrf', 'secret2') +
  meta('_csrf_header', 'X-Spring') +
  cookie('csrftoken=secret3') +
  cookie('XSRF-TOKEN=secret4');

const tokensIn = ({ headers }) =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => name.startsWith('x-')));

const oneStep = (action, button = '') => `<form action="${action}" method="post">
  <wf-workflow ajax><wf-step label="Only">${button}</wf-step></wf-workflow></form>`;

/** A second origin that would accept any header. */
async function otherOrigin(t) {
  const headers = { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' };
  const other = await startServer({ routes: { '/orders': Response.json({}, { headers }) } });
  t.after(() => other.close());
  return other;
}

const conventions = [
  ["Rails' and Laravel's meta tag", meta('csrf-token', 'a+b/c=='), { 'x-csrf-token': 'a+b/c==' }],
  ["Spring's meta tags", meta('_csrf', 'a') + meta('_csrf_header', 'X-Own'), { 'x-own': 'a' }],
  ["Spring's token with no header named", meta('_csrf', 'a'), { 'x-csrf-token': 'a' }],
  ["Django's cookie", cookie('other=1') + cookie('csrftoken=a'), { 'x-csrftoken': 'a' }],
  ['the XSRF cookie, decoded', cookie('XSRF-TOKEN=a+b%2F%3D%'), { 'x-xsrf-token': 'a+b/=%' }],
  ['the XSRF cookie, with an ampersand', cookie('XSRF-TOKEN=a&b=c'), { 'x-xsrf-token': 'a&b=c' }],
  [
    'one token where two tags name one header',
    meta('csrf-token', 'a') + meta('_csrf', 'a') + meta('_csrf_header', 'X-CSRF-TOKEN'),
    { 'x-csrf-token': 'a' },
  ],
  [
    "Spring's masked token, not its cookie's",
    meta('_csrf', 'masked') + meta('_csrf_header', 'X-XSRF-TOKEN') + cookie('XSRF-TOKEN=raw'),
    { 'x-xsrf-token': 'masked' },
  ],
  [
    "Spring's masked token in its cookie's header, where none is named",
    meta('_csrf', 'masked') + cookie('XSRF-TOKEN=raw'),
    { 'x-csrf-token': 'masked', 'x-xsrf-token': 'masked' },
  ],
  ['no token for empty tags', meta('_csrf', '') + meta('_csrf_header', ''), {}],
  ['no token for a cookie with a longer name', cookie('old_csrftoken=a'), {}],
];

for (const [title, head, wanted] of conventions) {
  test(`ajax sends ${title}`, async (t) => {
    const { form, server } = await openPage(t, {
      html: htmlPage(oneStep('/orders'), { head }),
      routes: { 'POST /orders': {} },
    });
    await form.submit();
    assert.deepEqual(tokensIn(await server.received('POST /orders')), wanted);
  });
}

test("ajax sends no cookie's token ahead of Spring's hidden input", async (t) => {
  const { form, server } = await openPage(t, {
    html: htmlPage(oneStep('/orders', '<input type="hidden" name="_csrf" value="masked">'), {
      head: cookie('XSRF-TOKEN=raw'),
    }),
    routes: { 'POST /orders': {} },
  });
  await form.submit();
  const request = await server.received('POST /orders');
  assert.deepEqual([tokensIn(request), request.body], [{}, { _csrf: 'masked' }]);
});

test('ajax sends the token that the page has at the time', async (t) => {
  const { page, form, server } = await openPage(t, {
    html: htmlPage(oneStep('/orders'), { head: meta('csrf-token', 'old') }),
    routes: { 'POST /orders': {} },
  });
  await page.evaluate(() => (document.querySelector('[name=csrf-token]').content = 'new'));
  await form.submit();
  assert.deepEqual(tokensIn(await server.received('POST /orders')), { 'x-csrf-token': 'new' });
});

const waysOut = {
  action: (url) => oneStep(`${url}/orders`),
  formaction: (url) =>
    oneStep(
      '/orders',
      `<button slot="actions" data-wf="submit" formaction="${url}/orders">Go</button>`,
    ),
  base: (url) => `${oneStep('/orders')}<base href="${url}">`,
};

for (const [way, markup] of Object.entries(waysOut)) {
  test(`no token goes to another origin named by ${way}`, async (t) => {
    const other = await otherOrigin(t);
    const { form } = await openPage(t, {
      html: htmlPage(markup(other.url), { head: EVERY_TOKEN }),
    });
    await form.submit();
    await form.waitForText('Your answers have been sent');
    assert.deepEqual(
      other.requestsTo('/orders').map((request) => [request.method, tokensIn(request)]),
      [['POST', {}]],
    );
  });
}

for (const status of [303, 307]) {
  test(`no token follows a ${status} to another origin`, async (t) => {
    const other = await otherOrigin(t);
    const { page, form, server } = await openPage(t, {
      html: htmlPage(orderForm('ajax'), { head: EVERY_TOKEN }),
      routes: { 'POST /orders': redirect(`${other.url}/orders`, status) },
    });
    await fillOrder(form);
    await form.submit();
    await form.waitForText('may or may not have arrived');
    assert.equal(Object.keys(tokensIn(await server.received('POST /orders'))).length, 4);
    assert.deepEqual(other.requests, []);
    await assertKept(page);
  });
}
