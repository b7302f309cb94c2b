import assert from 'node:assert/strict';
import { test } from 'node:test';
import { htmlPage, openPage } from '../support/page.js';

const CONTROLS = `
  <input type="hidden" name="token" value="a+b/c= &amp;%20">
  <input type="hidden" name="_charset_">
  <input name="user[name]" value="Zoë 字 😀 ~*'()" dirname="user.dir">
  <input name="odd &quot;name&quot;" value="">
  <textarea name="bio">one&#10;two&#13;three</textarea>
  <input type="hidden" name="terms" value="0"><input type="checkbox" name="terms" value="1" checked>
  <input type="checkbox" name="news">
  <input type="radio" name="size" value="s"><input type="radio" name="size" value="m" checked>
  <select name="tags[]" multiple><option selected>a<option>b<option selected>c</select>
  <input name="locked" value="x" disabled>
  <input type="file" name="photos[]" multiple>
  <input type="file" name="none">`;

const FILES = [
  { name: 'é "1".txt', mimeType: 'text/plain', buffer: Buffer.from('line\nline') },
  { name: 'two.bin', mimeType: 'application/octet-stream', buffer: Buffer.from([0, 1, 2]) },
];

/** All of a request that a server would act on, with the random boundary taken out. */
function essence({ method, path, query, headers, text }) {
  const [type, boundary] = (headers['content-type'] ?? '').split(/; ?(?:boundary=)?/);
  const body = type === 'multipart/form-data' ? text.replaceAll(boundary, '') : text;
  return { method, path, query, type, body };
}

/** Sends the same controls from a plain form, and then from a workflow with `ajax`. */
async function sendBothWays(t, attributes, button, controls = CONTROLS) {
  const around = (content) =>
    `<form ${attributes}><input name="before" value="1">${content}${button}</form>
     <input name="after" value="2" form="order">`.replace('<form', '<form id="order"');
  const { page, form, server, errors } = await openPage(t, {
    body: around(controls),
    routes: {
      '/kit': htmlPage(
        around(`<wf-workflow ajax><wf-step label="All">${controls}</wf-step></wf-workflow>`),
      ),
      '/orders': 'Received',
      '/other': 'Received',
    },
  });
  async function send(outcome) {
    if (controls === CONTROLS) await page.setInputFiles('[name="photos[]"]', FILES);
    await page.click('#send');
    await form.waitForText(outcome);
  }
  await send('Received');
  await page.goto(`${server.url}/kit`);
  await send('Your answers have been sent');

  const [native, ajax, ...more] = server.requests.filter(({ path }) => /orders|other/.test(path));
  assert.deepEqual(essence(ajax), essence(native));
  assert.equal(ajax.headers.accept, 'application/json');
  // The author is told of a file in a form that sends only its name.
  assert.deepEqual([more, errors.filter((text) => !text.includes('takes a file'))], [[], []]);
  return ajax;
}

const SEND = '<button id="send" name="intent" value="buy">Send</button>';

for (const enctype of ['application/x-www-form-urlencoded', 'multipart/form-data', 'text/plain']) {
  test(`ajax posts what the browser would as ${enctype}`, async (t) => {
    const attributes = `action="/orders?a=1#top" method="POST" enctype="${enctype}"`;
    const { text, headers } = await sendBothWays(t, attributes, SEND);
    assert.ok(headers['content-type'].startsWith(enctype));
    assert.match(text, /two\.bin[^]*buy/);
  });
}

test('ajax sends a GET with the query that the browser would', async (t) => {
  const { method, query } = await sendBothWays(t, 'action="/orders?old=1"', SEND);
  assert.deepEqual([method, query.old, query.intent], ['GET', undefined, 'buy']);
});

test("ajax follows the submitter's action, method and encoding", async (t) => {
  const { method, path, headers } = await sendBothWays(
    t,
    'action="/orders"',
    '<button id="send" formaction="other" formmethod="post" formenctype="multipart/form-data">Go</button>',
  );
  assert.deepEqual([method, path], ['POST', '/other']);
  assert.match(headers['content-type'], /multipart/);
});

test('ajax sends where an image button was clicked', async (t) => {
  const button = '<input id="send" type="image" name="map" alt="Send" width="40" height="40">';
  const { body } = await sendBothWays(t, 'action="/orders" method="post"', button);
  assert.ok('map.x' in body);
});

const SHADOWING =
  'action method submit elements target enctype encoding reset name id length lang children requestSubmit dispatchEvent';
const shadowingControls = SHADOWING.split(' ')
  .map((name) => `<input name="${name}" value="dialog">`)
  .join('');

test("controls named action, method, submit and the like don't mislead ajax", async (t) => {
  const attributes = 'action="/orders" method="post"';
  const { body } = await sendBothWays(t, attributes, SEND, shadowingControls);
  assert.equal(body.action, 'dialog');
});

test("controls named action, method, submit and the like don't stop a native submit", async (t) => {
  const { form, server, errors } = await openPage(t, {
    body: `<form action="/orders" method="post">
      <wf-workflow><wf-step label="All">${shadowingControls}</wf-step></wf-workflow></form>`,
    routes: { 'POST /orders': 'Received' },
  });
  await form.submit();
  await form.waitForText('Received');
  assert.equal(Object.keys((await server.received('POST /orders')).body).join(' '), SHADOWING);
  assert.deepEqual(errors, []);
});

test('ajax posts a form with no action to its own page', async (t) => {
  const { form, server } = await openPage(t, {
    body: `<form method="post"><wf-workflow ajax><wf-step label="All">
      <wf-input name="seats" type="number" label="Seats"></wf-input>
      <wf-input name="team" label="Team" value="Owls" show-if="seats > 5000"></wf-input>
    </wf-step></wf-workflow></form>`,
    path: '/?ref=ad',
  });
  await form.fill('Seats', '1,234.5');
  await form.submit();
  const { query, body } = await server.received('POST /');
  assert.deepEqual([query, body], [{ ref: 'ad' }, { seats: '1234.5' }]);
});

for (const mode of ['ajax', '']) {
  test(`a file attached before Next and Back is sent ${mode ? 'by ajax' : 'natively'}`, async (t) => {
    const { page, form, server } = await openPage(t, {
      body: `<form action="/orders" method="post" enctype="multipart/form-data">
        <wf-workflow ${mode} persist="order" history>
          <wf-step label="Files"><wf-input name="cv" type="file" label="CV" required></wf-input></wf-step>
          <wf-step label="Review"><wf-summary></wf-summary></wf-step>
        </wf-workflow></form>`,
      routes: { 'POST /orders': 'Received' },
    });
    await page.setInputFiles('input[name=cv]', { ...FILES[0], name: 'cv.txt' });
    await form.next();
    await form.back();
    await form.next();
    await form.submit();
    const { cv } = (await server.received('POST /orders')).body;
    assert.deepEqual([cv.name, await cv.text()], ['cv.txt', 'line\nline']);
  });
}
