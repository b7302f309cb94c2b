import assert from 'node:assert/strict';
import { after, beforeEach, test } from 'node:test';
import { atRest, startServer, testInChromium, until, urlOf, visit } from '../support/page.js';
import { startNext } from './next-app.js';

/** What the Server Action has accepted in this test, and what it is told in return. */
let received, judge;
beforeEach(() => {
  received = [];
  judge = () => null;
});

function createAccount({ body }) {
  received.push(body);
  return judge(body);
}

const accounts = await startServer({ routes: { 'POST /accounts': createAccount } });
const next = await startNext(`${accounts.url}/accounts`);
after(() => {
  next.stop();
  return accounts.close();
});

const ANSWERS = {
  email: 'ada@example.com',
  plan: 'team',
  budget: 1234.5,
  photo: 'me.txt: A likeness',
  guests: [{ name: 'Bob' }, { name: 'Cy' }],
};

async function open(t, path = '/signup') {
  const opened = await visit(t, next.url + path);
  if (path === '/signup') await opened.form.waitForStep('account');
  return opened;
}

async function passAccount(form) {
  await form.fill('Email', ANSWERS.email);
  await form.choose('My team');
  await form.next();
}

async function answerParty({ form, page }) {
  await form.fill('Budget', '1,234.5');
  const file = { name: 'me.txt', mimeType: 'text/plain', buffer: Buffer.from('A likeness') };
  await page.setInputFiles('input[type=file]', file);
  await form.fill('Name', 'Bob');
  await form.click('Add another');
  await form.fill('Name', 'Cy', { nth: 1 });
}

async function assertWelcomed({ form, page, errors }, times = 1) {
  await form.waitForText('Welcome aboard');
  assert.equal(await urlOf(page), `${next.url}/welcome`);
  assert.deepEqual(received.at(-1), ANSWERS);
  assert.equal(received.length, times);
  assert.deepEqual(errors, []);
}

test('the action runs once every step has passed, with every answer, and redirects', async (t) => {
  assert.match(await (await fetch(`${next.url}/signup`)).text(), /<wf-step name="party"/);
  const opened = await open(t);
  const { form, page } = opened;
  await page.evaluate(() => document.forms[0].requestSubmit());
  await form.waitForText('Enter an answer.');
  await passAccount(form);
  await form.submit();
  assert.equal(await form.focused(), 'Budget');
  await answerParty(opened);
  await form.click('Submit');
  await assertWelcomed(opened);
});

test('a refusal lands on its field or row, each time, and loses no answer', async (t) => {
  const opened = await open(t);
  const { form, page } = opened;
  const refused = () =>
    page.evaluate(() =>
      [...document.querySelectorAll('[aria-invalid=true]')].map(({ name }) => name),
    );
  await passAccount(form);
  await answerParty(opened);
  judge = () => ({ email: 'Already taken.' });
  for (const email of ['ada@example.org', ANSWERS.email]) {
    await form.submit();
    await form.waitForText('Already taken.');
    assert.deepEqual(await refused(), ['email']);
    assert.equal(await form.focused(), 'Email');
    await form.fill('Email', email);
    await form.next();
  }
  judge = () => ({ 'guests[1][name]': 'Not invited.' });
  await form.submit();
  await form.waitForText('Not invited.');
  assert.deepEqual(await refused(), ['guests[1][name]']);
  await form.fill('Name', 'Cy', { nth: 1 });
  judge = () => null;
  await form.click('Submit');
  await assertWelcomed(opened, 4);
});

/** Posts to the action as a page with no script would, and gives the reply. */
async function postByHand(answers) {
  const page = await (await fetch(`${next.url}/signup`)).text();
  const body = new FormData();
  for (const [, name, value = ''] of page.matchAll(/name="(\$ACTION.*?)"(?: value="(.*?)")?/g))
    body.append(name, value.replaceAll('&quot;', '"'));
  for (const entry of Object.entries(answers)) body.append(...entry);
  const options = { method: 'POST', body, headers: { origin: next.url }, redirect: 'manual' };
  return fetch(`${next.url}/signup`, options);
}

testInChromium('the action refuses a hand-made post by the rules of the JSX', async () => {
  const answers = { email: 'ada@example.com', plan: 'solo', budget: '5', 'guests[0][name]': 'Bob' };
  const refused = await postByHand({ ...answers, plan: 'free', 'guests[0][name]': '' });
  const [, state] = /\{"errors":(\{.*?\})\}/.exec(await refused.text());
  assert.deepEqual(Object.keys(JSON.parse(state)), ['plan', 'guests[0][name]']);
  assert.deepEqual(received, []);

  assert.equal((await postByHand({ ...answers, admin: 'yes' })).status, 303);
  assert.deepEqual(received, [
    { email: 'ada@example.com', plan: 'solo', budget: 5, photo: null, guests: [{ name: 'Bob' }] },
  ]);
});

test('a second Submit runs no second action while the first is under way', async (t) => {
  const opened = await open(t);
  const { form, page } = opened;
  let answer;
  judge = () => new Promise((resolve) => (answer = resolve));
  await passAccount(form);
  await answerParty(opened);
  await form.click('Submit');
  await until(() => answer);
  await form.click('Submit');
  judge = () => null;
  answer({ budget: 'Too much.' });
  await form.waitForText('Too much.');
  await atRest(page);
  assert.equal(received.length, 1);
});

test('a link leads to the form without a page load, before and after the kit has come', async (t) => {
  const opened = await open(t, '/');
  const { form, page } = opened;
  await until(() => page.evaluate(() => !!window.next?.router), 'hydration');
  await page.evaluate(() => (window.isFirstPage = true));
  for (const [index, link] of ['Join', 'Join again'].entries()) {
    await form.click(link);
    await form.waitForStep('account');
    assert.equal(await form.value('Email'), '');
    await passAccount(form);
    await answerParty(opened);
    await form.click('Submit');
    await assertWelcomed(opened, index + 1);
  }
  assert.ok(await page.evaluate(() => window.isFirstPage));
});

/** Opens the form with its scripts held back. Only Chromium's driver can do that. */
async function openUnhydrated(t) {
  const opened = await visit(t, 'about:blank');
  const { page, form } = opened;
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/*.js', (route) => released.then(() => route.continue()));
  await page.goto(`${next.url}/signup`, { waitUntil: 'domcontentloaded' });
  await page.waitForFunction(() => performance.getEntriesByType('paint').length);
  async function hydrate() {
    release();
    await form.waitForStep('account');
  }
  return { ...opened, hydrate };
}

testInChromium('what is typed before hydration stays, with the focus', async (t) => {
  const opened = await openUnhydrated(t);
  const { form, hydrate } = opened;
  await form.fill('Email', 'ada@exam');
  await hydrate();
  await form.type('ple.com');
  await form.choose('My team');
  await form.next();
  await answerParty(opened);
  await form.click('Submit');
  await assertWelcomed(opened);
});

testInChromium('the stylesheet, as Next.js bundles it, holds the page still', async (t) => {
  const { page, hydrate } = await openUnhydrated(t);
  await page.evaluate(() => document.getAnimations().forEach((wait) => wait.pause()));
  const footerTop = () => page.locator('footer').evaluate(({ offsetTop }) => offsetTop);
  const before = await footerTop();
  await hydrate();
  assert.ok(Math.abs((await footerTop()) - before) < 8, `${before} to ${await footerTop()}`);
});
