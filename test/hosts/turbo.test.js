import assert from 'node:assert/strict';
import { test } from 'node:test';
import { htmlPage, openPage } from '../support/page.js';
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
import { testMorphing } from './morph-contract.js';

const head = `<meta name="turbo-refresh-method" content="morph">
  <meta name="turbo-refresh-scroll" content="preserve">
  <script src="/lib/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>`;

const formOf = (inner) => `<form id="signup" action="/signup" method="post">${inner}</form>`;
const pageOf = (inner) => htmlPage(`<a href="/other">Away</a>${formOf(inner)}`, { head });

const open = (t, routes) =>
  openPage(t, {
    html: pageOf(workflow()),
    routes: { '/other': htmlPage('<p>Elsewhere</p>', { head }), ...routes },
    folders,
    reducedMotion: 'reduce',
  });

async function refresh({ page, form }) {
  await page.evaluate(async () => {
    const loaded = new Promise((done) => addEventListener('turbo:load', done));
    window.Turbo.visit(location.href, { action: 'replace' });
    await loaded;
  });
  await form.idle();
}

async function leaveAndReturn({ form, page }) {
  await form.click('Away');
  await form.waitForText('Elsewhere');
  await page.goBack();
}

testMorphing("Turbo's refresh", async (t) => {
  let options;
  const opened = await open(t, { '/': () => pageOf(workflow(options)) });
  function morph(given) {
    options = given;
    return refresh(opened);
  }
  return { ...opened, morph };
});

test('Turbo: a stream that morphs the form keeps the step and the answers', async (t) => {
  const { form, page } = await open(t);
  await answerAll(form);
  await page.evaluate(
    (html) => window.Turbo.renderStreamMessage(html),
    `<turbo-stream action="replace" method="morph" target="signup">
      <template>${formOf(`${workflow()}<p>Updated</p>`)}</template>
    </turbo-stream>`,
  );
  await form.waitForText('Updated');
  assert.equal(await form.openStep(), 'card');
  assert.deepEqual(await answersOf(page), ANSWERS);
});

test('Turbo: a morph leaves steps that were given as data mounted', async (t) => {
  const opened = await open(t, { '/': pageOf('<wf-workflow></wf-workflow>'), '/card': 'Card' });
  const { page, server } = opened;
  await page.evaluate(async () => {
    const component = Object.assign(document.createElement('iframe'), { src: '/card' });
    document.querySelector('wf-workflow').steps = [{ label: 'Pay', component }];
    await new Promise((done) => (component.onload = done));
    component.contentWindow.isOriginal = true;
  });
  await refresh(opened);
  assert.ok(await page.evaluate(() => document.querySelector('iframe').contentWindow.isOriginal));
  assert.equal(server.requestsTo('/card').length, 1);
});

test('Turbo: sends what a native submit would, once, and only when all is valid', async (t) => {
  const opened = await open(t, {
    'POST /signup': new Response(null, { status: 303, headers: { location: '/other' } }),
  });
  const { form, page, server } = opened;
  await page.evaluate(() => document.forms[0].requestSubmit());
  await form.waitForText('Enter an answer.');
  await answerAll(form);
  const entries = await entriesOf(page);
  await form.submit();
  await form.waitForText('Elsewhere');
  const [request, ...others] = server.requestsTo('POST /signup');
  assert.match(request.headers.accept, /turbo-stream/);
  assert.deepEqual(request.entries, entries);
  assert.deepEqual(others, []);
  assertQuietConsole(opened);
});

test('Turbo: a 422 opens the step with the error, each time that it comes', async (t) => {
  const refusal = new Response(pageOf(workflow({ error: 'Already taken.' })), {
    status: 422,
    headers: { 'content-type': 'text/html' },
  });
  const { form } = await open(t, { 'POST /signup': refusal });
  for (const email of ['ada@example.com', 'bob@example.com']) {
    await form.fill('Email', email);
    await form.next();
    await form.submit();
    await form.waitForStep('made');
    assert.match(await form.description('Email'), /Already taken\./);
  }
});

test('Turbo: a cached clone has no doubled controls, and keeps the answers', async (t) => {
  const opened = await open(t);
  const { page, server } = opened;
  const names = await assertSurvivesCache(opened, () => leaveAndReturn(opened));
  assert.equal(server.requestsTo('/').length, 1);
  // Turbo blanks passwords in its cache.
  assert.deepEqual(await answersOf(page), { ...ANSWERS, password: '' });
  assert.deepEqual(
    (await entriesOf(page)).map(([name]) => name),
    names,
  );
  assertQuietConsole(opened);
});

test('Turbo: what was off the path in a cached clone can come back on it', async (t) => {
  const opened = await open(t);
  const { form, page } = opened;
  await leaveAndReturn(opened);
  await goToSecondStep(form);
  await form.choose('Gift');
  assert.deepEqual(await pathOf(page), ['made', 'theirs', 'card']);
  await form.next();
  await form.fill('First name', 'Bob');
  await form.fill('Diet', 'Vegan');
  assert.deepEqual((await answersOf(page)).guests, [{ first: 'Bob', diet: 'Vegan' }]);
});

test('Turbo: a cached clone carries no stale error', async (t) => {
  const opened = await open(t);
  const { form, page } = opened;
  await form.fill('Email', 'ada');
  await form.next();
  await leaveAndReturn(opened);
  await form.waitForStep('made');
  assert.equal(await form.description('Email'), 'For the receipt');
  assert.equal(await page.locator('[aria-invalid=true]').count(), 0);
});

test('Turbo: with persist, going back reopens the step', async (t) => {
  const opened = await open(t, {
    '/': pageOf(workflow().replace('<wf-workflow>', '<wf-workflow persist="signup">')),
  });
  await answerAll(opened.form);
  await leaveAndReturn(opened);
  await opened.form.waitForStep('card');
  assert.deepEqual(await answersOf(opened.page), { ...ANSWERS, password: '' });
});

test('Turbo: a second Submit sends nothing while the first is answered', async (t) => {
  const route = heldRoute();
  await assertSendsOnce(
    await open(t, { 'POST /signup': route }),
    route,
    new Response(null, { status: 204 }),
  );
});

test('Turbo: a German number keeps its worth in the cached page', async (t) => {
  const sum =
    '<wf-workflow lang="de"><wf-step><wf-input name="sum" type="number" label="Sum"></wf-input></wf-step></wf-workflow>';
  const opened = await open(t, { '/': pageOf(sum) });
  await opened.form.fill('Sum', '1.500');
  await leaveAndReturn(opened);
  await opened.form.waitForText('Sum');
  assert.deepEqual(
    [await answersOf(opened.page), await opened.form.value('Sum')],
    [{ sum: 1500 }, '1.500'],
  );
});
