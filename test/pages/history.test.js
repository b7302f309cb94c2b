import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage, until, userOf } from '../support/page.js';
import { ANSWERS, assertKept, fillOrder, heldRoute, orderForm } from './order-form.js';

const queryOf = (page) => page.evaluate(() => location.search);
const entriesOf = (page) => page.evaluate(() => history.length);
const untilQuery = (page, query) =>
  until(async () => (await queryOf(page)) === query, `the query "${query}"`);

const openOrder = (t, { attributes = 'history', script = '', ...options } = {}) =>
  openPage(t, { body: `${orderForm(attributes)}<script>${script}</script>`, ...options });

test("the browser's Back and Forward move between steps, and keep what was typed", async (t) => {
  const { page, form, server, errors } = await openOrder(t, {
    script: `window.moves = []; addEventListener('wf-step-change', ({ detail }) => moves.push(detail.reason))`,
  });
  assert.equal(await queryOf(page), '');
  await form.fill('Email', ANSWERS.email);
  await form.next();
  await form.fill('City', 'Os');
  assert.equal(await queryOf(page), '?step=address');
  await page.goBack();
  await form.waitForStep('account');
  assert.equal(await queryOf(page), '');
  await page.goForward();
  await form.waitForStep('address');
  assert.equal(await form.value('City'), 'Os');
  assert.match(await form.focused(), /Address/);
  assert.deepEqual(await page.evaluate(() => window.moves), ['next', 'history', 'history']);
  assert.deepEqual([server.requestsTo('/').length, errors], [1, []]);
});

test("with persist alone, text survives the browser's Back off the page and Forward", async (t) => {
  const { page, form, server } = await openOrder(t, {
    attributes: 'persist="order"',
    routes: { '/home': 'Home' },
    path: '/home',
  });
  await page.goto(server.url);
  await form.fill('Email', ANSWERS.email);
  await form.next();
  await form.fill('City', 'Os');
  await page.goBack();
  await form.waitForText('Home');
  await page.goForward();
  await form.waitForStep('address');
  assert.equal(await form.value('City'), 'Os');
});

test('without history, the URL is neither read nor written', async (t) => {
  const { page, form } = await openOrder(t, {
    attributes: 'navigation="free"',
    path: '/?step=last',
  });
  const entries = await entriesOf(page);
  await fillOrder(form);
  await form.back();
  assert.deepEqual([await queryOf(page), await entriesOf(page)], ['?step=last', entries]);
});

test('the rest of the URL and history.state stay intact', async (t) => {
  const query = '?a=1%202&b=x+y&flag&tags[]=1&tags[]=2&my-step=1';
  const { page, form } = await openOrder(t, {
    attributes: 'history="page"',
    script: `history.replaceState({ router: 7 }, '')`,
    path: `/${query}#part`,
  });
  await fillOrder(form);
  assert.deepEqual(await page.evaluate(() => [location.search, location.hash, history.state]), [
    `${query}&page=last`,
    '#part',
    { router: 7 },
  ]);
});

test('a step name with odd characters survives the URL', async (t) => {
  const { page, form } = await openPage(t, {
    body: `<wf-workflow history><wf-step label="One"></wf-step><wf-step name="ü &amp;=#+%" label="Two"></wf-step></wf-workflow>`,
  });
  await form.next();
  await page.reload();
  await form.waitForStep('ü &=#+%');
});

test('editing the URL to the last step opens the first step that fails, with no error', async (t) => {
  const { page, form, server } = await openOrder(t, { attributes: 'history persist="order"' });
  await form.fill('Email', ANSWERS.email);
  await page.goto(`${server.url}/?step=last`);
  await form.waitForStep('address');
  assert.deepEqual([await queryOf(page), await form.description('City')], ['?step=address', '']);
});

test("the URL's step comes before the draft's and current", async (t) => {
  const { page, form, server } = await openOrder(t, {
    attributes: 'history persist="order" current="account"',
  });
  await fillOrder(form);
  await page.goto(server.url);
  await form.waitForStep('last');
  assert.equal(await queryOf(page), '?step=last');
  await page.goto(`${server.url}/?step=address`);
  await form.waitForStep('address');
});

test('a link to an unknown step, or one off the path, opens the first', async (t) => {
  const { page, form, server, errors } = await openPage(t, {
    body: `<wf-workflow history><wf-step name="one" label="One"></wf-step>
      <wf-step name="admin" label="Admin" show-if="false"></wf-step></wf-workflow>`,
  });
  for (const name of ['admin', 'nowhere', '__proto__', '%']) {
    await page.goto(`${server.url}/?step=${name}`);
    await form.waitForStep('one');
    assert.equal(await queryOf(page), '?step=one');
  }
  assert.deepEqual(errors, []);
});

test("a link can't skip a check: Submit runs it, and returns to its step", async (t) => {
  const { form, server } = await openOrder(t, {
    attributes: `history default-value='${JSON.stringify(ANSWERS)}'`,
    script: `document.querySelector('[name=city]').validator = async () => 'Too far'`,
    path: '/?step=last',
  });
  await form.waitForStep('last');
  await form.submit();
  await form.waitForText('Too far');
  assert.deepEqual([await form.openStep(), server.requestsTo('/orders')], ['address', []]);
});

test('Forward stops at a step that fails, says why, and corrects the URL', async (t) => {
  const { page, form } = await openOrder(t);
  await fillOrder(form);
  await page.goBack();
  await form.fill('City', '');
  await page.goForward();
  await form.waitForText('Enter an answer');
  await untilQuery(page, '?step=address');
  assert.equal(await form.openStep(), 'address');
});

test("cancelling wf-before-step holds the step and its URL against the browser's Back", async (t) => {
  const { page, form } = await openOrder(t, {
    script: `addEventListener('wf-before-step', (event) => {
      if (event.detail.reason === 'history') window.vetoed = !event.preventDefault();
    })`,
  });
  await fillOrder(form);
  await page.goBack();
  await page.waitForFunction(() => window.vetoed);
  await untilQuery(page, '?step=last');
  assert.equal(await form.openStep(), 'last');
});

test('Back during the check that Forward began stays back', async (t) => {
  let verdict = () => true;
  const { page, form, server } = await openOrder(t, {
    script: `document.querySelector('[name=city]').remote = '/check'`,
    routes: { '/check': () => verdict() },
  });
  await fillOrder(form);
  await page.goBack();
  await form.waitForStep('address');
  verdict = heldRoute();
  await page.goForward();
  await server.received('/check', 1);
  await page.goBack();
  await form.idle();
  verdict.answer(true);
  assert.deepEqual([await form.openStep(), await queryOf(page)], ['address', '?step=address']);
  await page.goForward();
  await form.waitForStep('last');
});

test('Back and Forward still move between steps after a reload', async (t) => {
  const { page, form } = await openOrder(t, { attributes: 'history persist="order"' });
  await fillOrder(form);
  const entries = await entriesOf(page);
  await page.reload();
  await form.waitForStep('last');
  await page.evaluate(() => history.go(-2));
  await form.waitForStep('account');
  await page.evaluate(() => history.go(2));
  await form.waitForStep('last');
  await assertKept(page);
  assert.equal(await entriesOf(page), entries);
});

test('Back from another page returns to the last step, and then to earlier ones', async (t) => {
  const { page, form, server } = await openOrder(t, {
    attributes: 'history persist="order"',
    routes: { '/away': 'Elsewhere' },
  });
  await fillOrder(form);
  await page.goto(`${server.url}/away`);
  await page.goBack();
  await form.waitForStep('last');
  await page.evaluate(() => history.go(-2));
  await form.waitForStep('account');
});

test('a link within the page leaves the step open', async (t) => {
  const { page, form } = await openPage(t, {
    body: `${orderForm('history')}<a href="#help" id="help">Help</a>`,
  });
  await fillOrder(form);
  await form.click('Help');
  await page.goBack();
  assert.deepEqual([await form.openStep(), await queryOf(page)], ['last', '?step=last']);
});

test('two workflows share a URL, each under its own parameter', async (t) => {
  const twoSteps = (parameter) => `<wf-workflow history="${parameter}">
    <wf-step name="one" label="One"></wf-step><wf-step name="two" label="Two"></wf-step></wf-workflow>`;
  const { page, errors } = await openPage(t, { body: twoSteps('a') + twoSteps('b') });
  const rootOf = (nth) =>
    page.evaluateHandle((n) => document.querySelectorAll('wf-workflow')[n], nth);
  const users = async () => [userOf(page, await rootOf(0)), userOf(page, await rootOf(1))];
  for (const user of await users()) await user.next();
  assert.equal(await queryOf(page), '?a=two&b=two');
  await page.reload();
  const [a, b] = await users();
  await b.waitForStep('two');
  await page.goBack();
  await b.waitForStep('one');
  assert.deepEqual([await a.openStep(), errors], ['two', []]);
});

test('two workflows with one parameter are reported', async (t) => {
  const { errors } = await openPage(t, { body: orderForm('history') + orderForm('history') });
  await until(() => errors.length);
  assert.match(errors.join(), /shares the URL parameter "step"/);
});

test("a completed workflow stays complete at the browser's Back", async (t) => {
  const { page, form } = await openOrder(t, {
    attributes: 'history ajax',
    routes: { 'POST /orders': {} },
  });
  await fillOrder(form);
  await form.submit();
  await form.waitForText('Order placed');
  await page.goBack();
  assert.equal(await form.visibleText(), 'Order placed');
});

test("a router's other page, and a removed workflow, leave the URL alone", async (t) => {
  const { page, form } = await openOrder(t);
  await fillOrder(form);
  await page.evaluate(() => ['/help', '/faq'].forEach((path) => history.pushState(null, '', path)));
  await page.goBack();
  assert.deepEqual([await form.openStep(), await queryOf(page)], ['last', '']);
  await page.evaluate(() => document.querySelector('wf-workflow').remove());
  await page.evaluate(() => history.go(-2));
  await untilQuery(page, '?step=address');
});
