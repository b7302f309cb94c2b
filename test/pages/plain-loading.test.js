import assert from 'node:assert/strict';
import { copyFile, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { openPage, until, urlOf, visit } from '../support/page.js';

const KIT_FILE = new URL('../../dist/wf.js', import.meta.url);
const guide = await readFile(new URL('../../docs/plain-pages.md', import.meta.url), 'utf8');
const [HIDE, HIDE_FOR_A_WHILE, WRAPPED_FORM] = [...guide.matchAll(/^```\w+\n(.*?)^```/gms)].map(
  ([, code]) => code,
);

const kit = (attributes = '') => `<script ${attributes} src="/dist/wf.js"></script>`;
const documentOf = (head, body = '') =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>${head}<body>${body}`;
const routes = { 'POST /signup': 'Welcome' };
const ANSWERS = { email: 'ada@example.com', plan: 'team' };

const MADE_FORM = `
  <form action="/signup" method="post">
    <wf-workflow>
      <wf-step name="account" label="Account">
        <wf-input name="email" type="email" label="Email" required></wf-input>
      </wf-step>
      <wf-step name="plan" label="Plan">
        <wf-choice name="plan" label="Plan" required>
          <wf-option value="solo">Just me</wf-option>
          <wf-option value="team">My team</wf-option>
        </wf-choice>
      </wf-step>
    </wf-workflow>
  </form>`;

async function signUp(form) {
  await form.next();
  assert.equal(await form.focused(), 'Email');
  await form.type(ANSWERS.email);
  await form.next();
  await form.choose('My team');
  await form.submit();
}

async function postsOf({ page, server }) {
  await page.getByText('Welcome').waitFor();
  return server.requestsTo('POST /signup').map(({ body }) => body);
}

for (const [place, head, tail] of [
  ['in the head', kit(), ''],
  ['at the end', '', kit()],
  ['deferred', kit('defer'), ''],
  ['async', kit('async'), ''],
  ['as a module', kit('type="module"'), ''],
  ['twice in the head', kit() + kit(), ''],
  ['both in the head and at the end', kit(), kit()],
]) {
  for (const [kind, markup] of Object.entries({ made: MADE_FORM, wrapped: WRAPPED_FORM })) {
    test(`with the script ${place}, ${kind} controls are checked and posted once`, async (t) => {
      const site = await openPage(t, { html: documentOf(head, markup + tail), routes });
      assert.equal(await site.page.locator('input').count(), 3);
      await signUp(site.form);
      assert.deepEqual(await postsOf(site), [ANSWERS]);
      assert.deepEqual([...site.errors, ...site.warnings], []);
    });
  }
}

test('a validator defined after a second copy of the script reaches the elements', async (t) => {
  const { form } = await openPage(t, {
    html: documentOf(
      `${kit()}${kit()}<script>Wf.defineValidator('never', () => 'Not this one.')</script>`,
      MADE_FORM.replace('type="email"', 'validator="never"'),
    ),
  });
  await form.fill('Email', 'x');
  await form.next();
  assert.equal(await form.description('Email'), 'Not this one.');
});

test('properties and listeners set before a deferred script runs are kept', async (t) => {
  const { form } = await openPage(t, {
    html: documentOf(
      kit('defer'),
      `${MADE_FORM}<script>
        const workflow = document.querySelector('wf-workflow');
        workflow.value = { email: 'ada@example.com' };
        workflow.addEventListener('wf-step-change', ({ detail }) => document.body.append('Now ' + detail.to));
      </script>`,
    ),
  });
  assert.equal(await form.value('Email'), ANSWERS.email);
  await form.next();
  await form.waitForText('Now plan');
});

test('text typed before the script arrives stays, and so does the caret', async (t) => {
  const { page, form } = await openPage(t, { html: documentOf('', WRAPPED_FORM) });
  await form.fill('Email', 'ada@');
  await page.addScriptTag({ url: '/dist/wf.js' });
  await form.waitForStep('account');
  await form.type('example.com');
  assert.equal(await form.value('Email'), ANSWERS.email);
});

test('a page opened from file: moves, keeps its draft and history, and sends', async (t) => {
  const folder = await mkdtemp(join(tmpdir(), 'wf-plain-'));
  t.after(() => rm(folder, { recursive: true }));
  const markup = MADE_FORM.replace('action="/signup" method="post"', 'action="done.html"').replace(
    '<wf-workflow>',
    '<wf-workflow persist="signup" history>',
  );
  await copyFile(KIT_FILE, join(folder, 'wf.js'));
  await writeFile(join(folder, 'index.html'), documentOf('<script src="wf.js"></script>', markup));
  await writeFile(join(folder, 'done.html'), 'Welcome');

  const { page, form, errors } = await visit(t, pathToFileURL(join(folder, 'index.html')).href);
  await form.fill('Email', ANSWERS.email);
  await form.next();
  await page.reload();
  await form.waitForStep('plan');
  await form.choose('My team');
  await form.submit();
  await form.waitForText('Welcome');
  assert.deepEqual(Object.fromEntries(new URL(await urlOf(page)).searchParams), ANSWERS);
  assert.deepEqual(errors, []);
});

test('with JavaScript off, the wrapped form shows every step, is checked and posts', async (t) => {
  const site = await openPage(t, {
    html: documentOf(`<style>${HIDE}</style>${kit()}`, WRAPPED_FORM),
    routes,
    javaScriptEnabled: false,
  });
  const { page } = site;
  await page.getByLabel('Email').fill(ANSWERS.email);
  await page.getByRole('button', { name: 'Sign up' }).click();
  await page.getByLabel('My team').check();
  await page.getByRole('button', { name: 'Sign up' }).click();
  assert.deepEqual(await postsOf(site), [ANSWERS]);
});

/** Runs in the page. Notes which controls show in each frame, just before it is painted. */
function watchFrames() {
  window.painted = new Set();
  window.frameCount = 0;
  const observer = new ResizeObserver(() => {
    window.frameCount++;
    for (const control of document.querySelectorAll('input'))
      if (control.checkVisibility({ visibilityProperty: true })) window.painted.add(control.name);
  });
  // Observing anew reports once, after all of the frame's callbacks.
  requestAnimationFrame(function onFrame() {
    observer.disconnect();
    observer.observe(document.documentElement, { box: 'border-box' });
    requestAnimationFrame(onFrame);
  });
}

const WATCH = `<style>html { min-height: 1px }</style><script>(${watchFrames})()</script>`;
const paintedIn = (page) => page.evaluate(() => [...window.painted]);

async function passFrames(page) {
  const count = await page.evaluate(() => window.frameCount ?? 0);
  await until(() => page.evaluate((before) => window.frameCount > before + 2, count), 'frames');
}

/** Visits a page whose `held` path is answered by the test, through the response it gives. */
async function openSlowly(t, { held, html }) {
  const arrived = [];
  const site = await openPage(t, {
    html: 'Start',
    routes: {
      ...routes,
      '/slow': html,
      [held]: (request, response) => void arrived.push(response.writeHead(200)),
    },
  });
  const going = site.page.goto(`${site.server.url}/slow`, { waitUntil: 'commit' });
  return { ...site, going, response: await until(() => arrived[0], `a request for ${held}`) };
}

for (const [name, css, expected] of [
  ['without the line of CSS, a late script lets every step flash', '', ['email', 'plan']],
  ['with the line of CSS, a late script never paints a closed step', HIDE, ['email']],
]) {
  for (const [place, head, tail] of [
    ['deferred', kit('defer'), ''],
    ['at the end', '', kit()],
  ]) {
    test(`${name} (${place})`, async (t) => {
      const { page, form, going, response } = await openSlowly(t, {
        held: '/dist/wf.js',
        html: documentOf(`<style>${css}</style>${WATCH}${head}`, WRAPPED_FORM + tail),
      });
      await going;
      await page.locator('[name=plan]').first().waitFor({ state: 'attached' });
      await passFrames(page);
      response.end(await readFile(KIT_FILE));
      await form.waitForStep('account');
      await passFrames(page);
      assert.deepEqual(await paintedIn(page), expected);
    });
  }
}

test('with the CSS that gives up, a script that fails to load leaves a usable form', async (t) => {
  const { page, form } = await openPage(t, {
    html: documentOf(
      `<style>${HIDE_FOR_A_WHILE}</style><script defer src="/missing.js"></script>`,
      `${WRAPPED_FORM}<script>
        window.shownAtFirst = email.checkVisibility({ visibilityProperty: true });
      </script>`,
    ),
  });
  assert.equal(await page.evaluate(() => window.shownAtFirst), false);
  await form.waitForText('My team');
});

/** Opens a page that the test sends in pieces, each of which gets painted. */
async function openStream(t, first) {
  const site = await openSlowly(t, { held: '/slow' });
  const { page, response, going } = site;
  let pieces = 0;
  async function send(markup) {
    response.write(`${markup}<script>window.pieces = ${++pieces}</script>`);
    await going;
    await until(() => page.evaluate((sent) => window.pieces === sent, pieces), 'the piece');
    await passFrames(page);
  }
  await send(documentOf(WATCH + kit(), `<h1>Sign up</h1>${first}`));
  return { ...site, send };
}

for (const [kind, markup] of Object.entries({ made: MADE_FORM, wrapped: WRAPPED_FORM })) {
  test(`${kind} controls that arrive a line at a time never flash a closed step`, async (t) => {
    const site = await openStream(t, '');
    for (const line of markup.split('\n')) await site.send(line);
    site.response.end();
    await site.page.waitForLoadState();
    assert.deepEqual(await paintedIn(site.page), ['email']);
    assert.equal(await site.page.locator('input').count(), 3);
    await signUp(site.form);
    assert.deepEqual(await postsOf(site), [ANSWERS]);
    assert.deepEqual([...site.errors, ...site.warnings], []);
  });
}

const [FIRST_HALF, SECOND_HALF] = MADE_FORM.split(/(?=<wf-step name="plan")/);

test('Enter in the first step, before the rest has arrived, sends no half of a form', async (t) => {
  const site = await openStream(t, FIRST_HALF);
  const { page, form, server, response } = site;
  await form.fill('Email', ANSWERS.email);
  await form.press('Enter');
  await passFrames(page);
  assert.deepEqual(server.requestsTo('POST /signup'), []);

  response.end(SECOND_HALF);
  await page.waitForLoadState();
  await form.idle();
  assert.deepEqual(await page.evaluate(() => document.querySelector('wf-workflow').value), {
    email: ANSWERS.email,
    plan: null,
  });
  assert.deepEqual(server.requestsTo('POST /signup'), []);
});

/** What a server framework draws at the end of a form: the step, the late markup, and what is posted. */
const BESIDE = {
  "ASP.NET's token": [
    '<wf-input type="number" name="n" label="N" value="2.5"></wf-input>',
    '<input type="hidden" name="__RequestVerificationToken" value="t">',
    { n: '2.5', __Invariant: 'n', __RequestVerificationToken: 't' },
  ],
  "a Django formset's counts": [
    `<wf-repeat name="form" name-style="django" value='[{"sku":"A"},{"sku":"B"}]'>
      <template><wf-input name="sku" label="SKU"></wf-input></template></wf-repeat>`,
    `<input type="hidden" name="form-TOTAL_FORMS" value="1">
      <input type="hidden" name="form-INITIAL_FORMS" value="1">`,
    { 'form-0-sku': 'A', 'form-1-sku': 'B', 'form-TOTAL_FORMS': '2', 'form-INITIAL_FORMS': '1' },
  ],
  'a row that Rails has drawn': [
    `<wf-repeat name="items" value='[{"sku":"B"}]'>
      <template><wf-input name="sku" label="SKU"></wf-input></template></wf-repeat>`,
    '<input type="hidden" name="items[0][id]" value="7">',
    { 'items[0][id]': '7', 'items[1][sku]': 'B' },
  ],
};

for (const [name, [step, late, posted]] of Object.entries(BESIDE)) {
  test(`the post allows for ${name}, arriving after the workflow has been drawn`, async (t) => {
    const site = await openStream(
      t,
      `<form action="/signup" method="post"><wf-workflow><wf-step>${step}</wf-step></wf-workflow>`,
    );
    site.response.end(`${late}</form>`);
    await site.page.waitForLoadState();
    await site.form.submit();
    assert.deepEqual((await site.server.received('POST /signup')).body, posted);
  });
}

test('the step that current names opens when it arrives', async (t) => {
  const { form, response, errors } = await openStream(
    t,
    FIRST_HALF.replace('<wf-workflow>', '<wf-workflow current="plan">').replace('required', ''),
  );
  response.end(SECOND_HALF);
  await form.waitForStep('plan');
  assert.deepEqual(errors, []);
});
