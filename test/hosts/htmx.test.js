import assert from 'node:assert/strict';
import { test } from 'node:test';
import { htmlPage, openPage, testInChromium } from '../support/page.js';
import { recipe } from '../support/recipe.js';
import { heldRoute } from '../pages/order-form.js';
import { answersOf, assertQuietConsole, pathOf } from './app-page.js';
import {
  answerAll,
  ANSWERS,
  assertSendsOnce,
  assertSurvivesCache,
  entriesOf,
  folders,
  goToSecondStep,
  workflow,
} from './html-over-the-wire.js';

const head = `<script src="/lib/htmx.org/dist/htmx.js"></script>
  <script src="/lib/idiomorph/dist/idiomorph-ext.js"></script>`;

const open = (t, body, routes) =>
  openPage(t, { html: htmlPage(body, { head }), routes, folders, reducedMotion: 'reduce' });

const nextEvent = (page, name) =>
  page.evaluate((type) => new Promise((done) => addEventListener(type, () => done())), name);

async function openMorphing(t, swap) {
  const formOf = (options) =>
    `<form id="signup" hx-get="/form" hx-trigger="refresh" hx-params="none" hx-swap="${swap}">
      ${workflow(options)}
    </form>`;
  let options;
  const opened = await open(t, `<div hx-ext="morph">${formOf()}</div>`, {
    '/form': () => formOf(options),
  });
  async function morph(given) {
    options = given;
    const settled = nextEvent(opened.page, 'htmx:afterSettle');
    await opened.page.evaluate(() => window.htmx.trigger('#signup', 'refresh'));
    await settled;
    await opened.form.idle();
  }
  return { ...opened, morph };
}

testInChromium('htmx: a delayed morph keeps what is typed while it waits', async (t) => {
  const { form, page, morph } = await openMorphing(t, 'morph swap:60s');
  await goToSecondStep(form);
  await form.fill('City', 'Lon');
  await page.clock.install();
  const waiting = nextEvent(page, 'htmx:beforeSwap');
  const morphed = morph({ token: 'two' });
  await waiting;
  await form.type('don');
  await page.clock.fastForward(60_000);
  await morphed;
  const { city, token } = await answersOf(page);
  assert.deepEqual([city, token], ['London', 'two']);
});

test('htmx: sends what a native submit would, once, and only when all is valid', async (t) => {
  const opened = await open(t, `<form hx-post="/signup">${workflow()}</form>`, {
    'POST /signup': '<p>Welcome</p>',
  });
  const { form, page, server } = opened;
  await page.evaluate(() => document.forms[0].requestSubmit());
  await form.waitForText('Enter an answer.');
  await answerAll(form);
  const entries = await entriesOf(page);
  await form.submit();
  await form.waitForText('Welcome');
  const [request, ...others] = server.requestsTo('POST /signup');
  assert.equal(request.headers['hx-request'], 'true');
  assert.deepEqual(request.entries.toSorted(), entries.toSorted());
  assert.deepEqual(others, []);
  assertQuietConsole(opened);
});

test('htmx: sends controls that are in a component’s shadow root', async (t) => {
  const { form, server } = await open(
    t,
    `<form hx-post="/signup"><wf-workflow><wf-step label="Phone">
      <div><template shadowrootmode="open"><label>Phone <input name="phone"></label></template></div>
    </wf-step></wf-workflow></form>`,
    { 'POST /signup': 'Welcome' },
  );
  await form.fill('Phone', '555');
  await form.submit();
  assert.deepEqual((await server.received('POST /signup')).body, { phone: '555' });
});

test('htmx: a form that is swapped in with an error opens at it', async (t) => {
  const { form } = await open(t, `<form hx-post="/signup">${workflow()}</form>`, {
    'POST /signup': workflow({ error: 'Already taken.' }),
  });
  await goToSecondStep(form);
  await form.submit();
  await form.waitForText('Already taken.');
  assert.equal(await form.openStep(), 'made');
});

test('htmx: a field fetches a fragment, whose controls join the step as they come', async (t) => {
  const { form, page } = await open(
    t,
    `<form><wf-workflow><wf-step label="Place">
      <wf-choice name="country" label="Country" options='["France", "Italy"]'
        hx-get="/city" hx-trigger="change" hx-target="#city"></wf-choice>
      <div id="city"></div>
    </wf-step></wf-workflow></form>`,
    {
      '/city': ({ query }) =>
        `<label>City in ${query.country} <input name="city" value="${query.country === 'Italy' ? 'Rome' : ''}"></label>`,
    },
  );
  await form.choose('France');
  await form.fill('City in France', 'Lyon');
  await form.choose('Italy');
  await form.waitForText('City in Italy');
  assert.deepEqual(await answersOf(page), { country: 'Italy', city: 'Rome' });
});

test('htmx: a page from its history cache has no doubled controls, and works', async (t) => {
  const opened = await open(
    t,
    `<a href="/other" hx-boost="true">Away</a><form>${workflow()}</form>`,
    {
      '/other': htmlPage('<p>Elsewhere</p>', { head }),
    },
  );
  const { form, page, server } = opened;
  await assertSurvivesCache(opened, async () => {
    await form.click('Away');
    await form.waitForText('Elsewhere');
    await page.goBack();
  });
  assert.equal(server.requestsTo('/').length, 1);
  await goToSecondStep(form);
  await form.choose('Gift');
  assert.deepEqual(await pathOf(page), ['made', 'theirs', 'card']);
  assert.equal((await answersOf(page)).guests.length, 2);
  assertQuietConsole(opened);
});

const VERSIONS = { 2: 'htmx.org', 4: 'htmx4' };

for (const [version, folder] of Object.entries(VERSIONS)) {
  const openWith = (t, body, routes) =>
    openPage(t, {
      html: htmlPage(body, { head: `<script src="/lib/${folder}/dist/htmx.js"></script>` }),
      routes,
      folders,
    });

  test(`htmx ${version}: a plain swap of a select's options is left alone`, async (t) => {
    const towns = (...names) =>
      `<option value="">Choose${names.map((town, id) => `<option value="${id + 1}">${town}`).join('')}`;
    const { form, page } = await openWith(
      t,
      `<form><wf-workflow><wf-step label="Place">
        <label>Town <select id="town" name="town">${towns('Paris', 'Lyon')}</select></label>
        <label><input type="checkbox" name="abroad" hx-get="/towns" hx-target="#town"> Italy</label>
      </wf-step></wf-workflow></form>`,
      { '/towns': towns('Rome', 'Milan') },
    );
    await form.select('Town', 'Lyon');
    await page.focus('[name=abroad]');
    await page.evaluate(() => window.htmx.trigger('[name=abroad]', 'change'));
    await page.waitForFunction(() => /Milan/.test(document.forms[0].town.textContent));
    await form.idle();
    assert.equal((await answersOf(page)).town, '');
  });

  test(`htmx ${version}: a second Submit sends nothing while the first is answered`, async (t) => {
    const route = heldRoute();
    const opened = await openWith(
      t,
      `<form hx-post="/signup" hx-swap="none">${workflow()}</form>`,
      { '/signup': route },
    );
    await assertSendsOnce(opened, route, 'Refused');
  });
}

const reply = (html, status) =>
  new Response(html, { status, headers: { 'content-type': 'text/html' } });

/** The server gives these replies in turn. */
const openHtmx4 = (t, body, replies) =>
  openPage(t, {
    html: htmlPage(body, { head: '<script src="/lib/htmx4/dist/htmx.js"></script>' }),
    routes: { 'POST /signup': () => replies.shift() },
    folders,
    reducedMotion: 'reduce',
  });

test('htmx 4: the recipe shows a 422 each time, outlasts a 500, and ends on a success', async (t) => {
  const markup = recipe('htmx 4');
  const refusal = reply(markup.replace(' required', ' required error="Already taken."'), 422);
  const replies = [refusal, refusal, reply('<p>Out of order</p>', 500), '<p>Welcome</p>'];
  const { form, page, server } = await openHtmx4(t, markup, replies);
  for (const email of ['taken@example.com', 'taken@example.org']) {
    await form.fill('Email', email);
    await form.next();
    await form.submit();
    await form.waitForText('Already taken.');
    assert.deepEqual([await form.focused(), await form.value('Email')], ['Email', email]);
  }
  await goToSecondStep(form);
  await page.evaluate(() =>
    addEventListener(
      'htmx:response:error',
      ({ detail }) => (window.failed = detail.ctx.response.status),
    ),
  );
  await form.submit();
  await page.waitForFunction(() => window.failed === 500);
  await form.submit();
  await form.waitForText('Welcome');
  const posts = server.requestsTo('POST /signup');
  assert.deepEqual([posts.length, posts[3].body], [4, { email: 'ada@example.com' }]);
});

test('htmx 4: a whole form is sent as the browser would, and a 422 loses no answer', async (t) => {
  const formOf = (options) =>
    recipe('htmx 4').replace(/<wf-workflow>.*<\/wf-workflow>/s, workflow(options));
  const refusal = reply(formOf({ error: 'Already taken.' }), 422);
  const { form, page, server } = await openHtmx4(t, formOf(), [refusal]);
  await page.evaluate(() => document.forms[0].requestSubmit());
  await form.waitForText('Enter an answer.');
  await answerAll(form);
  const entries = await entriesOf(page);
  await form.submit();
  await form.waitForText('Already taken.');
  assert.equal(await form.openStep(), 'made');
  assert.deepEqual(await answersOf(page), ANSWERS);
  const sent = server.requestsTo('POST /signup').map((request) => request.entries.toSorted());
  assert.deepEqual(sent, [entries.toSorted()]);
});
