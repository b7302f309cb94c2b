import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage, testInChromium, testWhileLeaving, until } from '../support/page.js';

const field = (label) =>
  `<wf-input name="${label.toLowerCase()}" label="${label}" required></wf-input>`;
const WORKFLOW = `<wf-workflow>
  <wf-step name="a" label="A">${field('Town')}</wf-step>
  <wf-step name="b" label="B">${field('Road')}</wf-step>
</wf-workflow>`;
const ANSWERS = { town: 'Bath', road: 'High' };

/** `heard()` gives the submitter's text for each `submit` that the page's listeners have seen. */
async function open(t, { content = WORKFLOW, attributes = '', script = '', routes } = {}) {
  const opened = await openPage(t, {
    body: `<form action="/send" method="post" ${attributes}>${content}</form>
      <script>
        const form = document.forms[0];
        const workflow = document.querySelector('wf-workflow');
        const heard = [];
        document.addEventListener('submit', (event) => heard.push(event.submitter?.textContent ?? null), true);
        ${script}
      </script>`,
    routes: { '/send': 'Received', '/other': 'Received', ...routes },
  });
  const { page, server } = opened;
  return {
    ...opened,
    /** Waits for the reply too, so that no test ends in the middle of a navigation. */
    async posted(route = 'POST /send') {
      const { body } = await server.received(route);
      await opened.form.waitForText('Received');
      return body;
    },
    heard: () => page.evaluate('heard'),
    bodies: () => server.requestsTo('POST /send').map(({ body }) => body),
  };
}

async function fillIn(form) {
  await form.fill('Town', 'Bath');
  await form.next();
  await form.fill('Road', 'High');
}

testWhileLeaving('five fast presses of Submit make one request', async (t) => {
  let answer;
  const reply = new Promise((resolve) => (answer = resolve));
  const { form, page, server, bodies } = await open(t, { routes: { '/send': () => reply } });
  await fillIn(form);
  const { x, y } = await (await form.button('Submit')).boundingBox();
  for (let press = 0; press < 5; press++) await page.mouse.click(x + 9, y + 9);
  await server.received('POST /send');
  answer('Received');
  await form.waitForText('Received');
  assert.deepEqual(bodies(), [ANSWERS]);
});

const WAYS = {
  "the form's own button": ({ form }) => form.click('Send'),
  'requestSubmit()': ({ page }) =>
    page.evaluate(`form.requestSubmit(form.querySelector('[name=intent]'))`),
};
for (const [way, send] of Object.entries(WAYS)) {
  test(`${way} goes through the gate, and keeps its submitter`, async (t) => {
    const opened = await open(t, {
      content: `${WORKFLOW}<button name="intent" value="go" formaction="/other">Send</button>`,
    });
    const { form, posted, heard, errors } = opened;
    await form.fill('Town', 'Bath');
    await send(opened);
    await form.waitForStep('b');
    assert.deepEqual([await form.focused(), await heard()], ['Road', []]);
    await form.type('High');
    await send(opened);
    assert.deepEqual(await posted('POST /other'), { ...ANSWERS, intent: 'go' });
    assert.deepEqual(errors, []);
  });
}

test('a data-wf="submit" button is the submitter', async (t) => {
  const content = WORKFLOW.replace(
    field('Road'),
    `$&<button slot="actions" data-wf="submit" name="intent" value="go">Send</button>`,
  );
  const { form, posted } = await open(t, { content });
  await fillIn(form);
  await form.click('Send');
  assert.deepEqual(await posted(), { ...ANSWERS, intent: 'go' });
});

test('Enter on the last step keeps the name of its data-wf="submit" button', async (t) => {
  const content = WORKFLOW.replace(
    field('Road'),
    `$&<button slot="actions" data-wf="submit" name="intent" value="go">Send</button>`,
  );
  const { form, posted } = await open(t, { content });
  await fillIn(form);
  await form.press('Enter');
  assert.deepEqual(await posted(), { ...ANSWERS, intent: 'go' });
});

const BYPASSES = {
  formnovalidate: ({ form }) => form.click('Save'),
  'form.submit()': ({ page }) => page.evaluate('form.submit()'),
};
for (const [bypass, send] of Object.entries(BYPASSES)) {
  test(`${bypass} passes straight through`, async (t) => {
    const opened = await open(t, {
      content: `${WORKFLOW}<button formnovalidate>Save</button>`,
      script: `workflow.addEventListener('wf-submit', (event) => event.preventDefault());`,
    });
    await opened.form.fill('Town', 'Bath');
    await send(opened);
    assert.deepEqual(await opened.posted(), { town: 'Bath', road: '' });
  });
}

test('a page that cancels submit sees one event each time, and ends with setErrors or complete()', async (t) => {
  const { form, page, heard, bodies } = await open(t, {
    script: `form.addEventListener('submit', (event) => event.preventDefault());`,
  });
  await fillIn(form);
  await form.submit();
  await page.evaluate(`workflow.setErrors({ town: 'Full.' })`);
  await form.fill('Town', 'York');
  await form.next();
  await form.submit();
  await page.evaluate('workflow.complete()');
  await form.waitForText('Thank you');
  assert.deepEqual([await heard(), bodies()], [[null, null], []]);
});

test('cancelling wf-submit stops the sending', async (t) => {
  const { form, heard, bodies } = await open(t, {
    script: `workflow.addEventListener('wf-submit', (event) => event.preventDefault());`,
  });
  await fillIn(form);
  await form.submit();
  assert.deepEqual([await heard(), bodies(), await form.openStep()], [[], [], 'b']);
});

test('wf-submit waits for work: a failure shows, and a fetched token is posted', async (t) => {
  const replies = [new Response(null, { status: 204 }), 'abc'];
  const { form, bodies } = await open(t, {
    content: WORKFLOW.replace(field('Town'), '$&<input type="hidden" name="token">'),
    routes: { '/token': () => replies.shift() },
    script: `workflow.addEventListener('wf-submit', ({ detail }) => detail.waitUntil(
      fetch('/token').then((reply) => reply.text()).then((token) => {
        if (!token) throw new Error('No token.');
        return (form.elements.token.value = token);
      })));`,
  });
  await fillIn(form);
  await form.submit();
  await form.waitForText('No token.');
  await form.click('Submit');
  await form.waitForText('Received');
  assert.deepEqual(bodies(), [{ ...ANSWERS, token: 'abc' }]);
});

test("the form's controls outside the workflow are checked and posted", async (t) => {
  const { form, posted, heard, errors } = await open(t, {
    content: `<input type="hidden" name="csrf" value="x">${WORKFLOW}<label><input type="checkbox" name="terms" required> Terms</label>`,
  });
  await fillIn(form);
  await form.submit();
  assert.deepEqual([await form.focused(), await heard()], ['Terms', []]);
  await form.waitForText('Terms: Tick this box to continue.');
  await form.choose('Terms');
  await form.click('Submit');
  assert.deepEqual(await posted(), {
    csrf: 'x',
    ...ANSWERS,
    terms: 'on',
  });
  assert.deepEqual(errors, []);
});

test('the validator of a field outside the workflow holds the form back too', async (t) => {
  const { form, heard } = await open(t, {
    content: `${WORKFLOW}<wf-input name="code" label="Code" value="x" validator="never"></wf-input>`,
    script: `Wf.defineValidator('never', () => 'No such code.'); form.onsubmit = () => false;`,
  });
  await fillIn(form);
  await form.submit();
  assert.deepEqual(await heard(), []);
  await form.waitForText('No such code.');
});

test('two workflows in one form must both pass, and make one request', async (t) => {
  const { form, bodies } = await open(t, {
    content: `${WORKFLOW}<wf-workflow submit-label="Finish"><wf-step>${field('Name')}</wf-step></wf-workflow>`,
  });
  await fillIn(form);
  await form.click('Submit');
  await until(async () => (await form.focused()) === 'Name');
  await form.type('Ada');
  await form.click('Finish');
  await form.waitForText('Received');
  assert.deepEqual(bodies(), [{ ...ANSWERS, name: 'Ada' }]);
});

test("fields named after the form's own members are posted", async (t) => {
  const names = [
    'submit',
    'action',
    'elements',
    'requestSubmit',
    'method',
    'target',
    'reset',
    'id',
    'children',
    'parentElement',
  ];
  const { form, posted, errors } = await open(t, {
    content:
      WORKFLOW + names.map((name) => `<input type="hidden" name="${name}" value="x">`).join(''),
  });
  await fillIn(form);
  await form.click('Submit');
  assert.deepEqual(Object.keys(await posted()), ['town', 'road', ...names]);
  assert.deepEqual(errors, []);
});

test('a file and the fields of a shadow root are posted after Next and Back', async (t) => {
  const { form, page, posted } = await open(t, {
    attributes: 'enctype="multipart/form-data"',
    content: `<wf-workflow>
      <wf-step><wf-input type="file" name="photo" label="Photo" required></wf-input></wf-step>
      <wf-step><div><template shadowrootmode="open">${field('Road')}</template></div></wf-step>
    </wf-workflow>`,
  });
  await page.setInputFiles('input[type=file]', {
    name: 'me.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('Me'),
  });
  await form.next();
  await form.fill('Road', 'High');
  await form.back();
  await form.next();
  await form.click('Submit');
  const body = await posted();
  assert.deepEqual([body.photo.name, await body.photo.text(), body.road], ['me.txt', 'Me', 'High']);
});

test('a form whose workflow is removed validates and submits natively again', async (t) => {
  const { form, page, posted } = await open(t, { content: `${WORKFLOW}<button>Send</button>` });
  assert.equal(await page.evaluate('form.noValidate'), true);
  assert.equal(await page.evaluate('workflow.remove(), form.noValidate'), false);
  await form.click('Send');
  assert.deepEqual(await posted(), {});
});

test('a dialog form closes once all is valid', async (t) => {
  const { form, page } = await openPage(t, {
    body: `<dialog open><form method="dialog">${WORKFLOW}</form></dialog>`,
  });
  await fillIn(form);
  await form.submit();
  assert.equal(await page.evaluate(`document.querySelector('dialog').open`), false);
});

testInChromium('the wrapped form posts without JavaScript', async (t) => {
  const { page, server } = await openPage(t, {
    javaScriptEnabled: false,
    body: `<form action="/send" method="post"><wf-workflow>
      <wf-step><wf-input><label>Town <input name="town" required></label></wf-input></wf-step>
      <wf-step><button slot="actions" data-wf="submit">Send</button></wf-step>
    </wf-workflow></form>`,
    routes: { '/send': 'Received' },
  });
  await page.getByLabel('Town').fill('Bath');
  await page.keyboard.press('Enter');
  assert.deepEqual((await server.received('POST /send')).body, { town: 'Bath' });
});

for (const type of ['wf-validate', 'wf-submit']) {
  test(`a check that throws in a ${type} listener sends nothing`, async (t) => {
    const { form, page, heard } = await open(t, { script: 'form.onsubmit = () => false;' });
    await fillIn(form);
    await page.evaluate(
      `workflow.addEventListener('${type}', ({ detail }) => detail.waitUntil(notLoaded.check()))`,
    );
    await form.submit();
    assert.deepEqual(await heard(), []);
    await form.waitForText('Something went wrong');
  });
}

test("a workflow in a component's shadow root posts through the form around it", async (t) => {
  const { form, posted } = await open(t, {
    content: `<div><template shadowrootmode="open">${WORKFLOW}</template></div>`,
  });
  await fillIn(form);
  await form.press('Enter');
  assert.deepEqual(await posted(), ANSWERS);
});
