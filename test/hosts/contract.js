// What has to hold in every framework. Each app in apps/ is the same form.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { until } from '../support/page.js';
import {
  answersOf,
  assertQuietConsole,
  eventually,
  openApp,
  pathOf,
  setAnswers,
  stateOf,
} from './app-page.js';
import { BLANK, PROFILE } from './apps/shared.js';

const ADA = {
  name: 'Ada',
  age: 36,
  gift: true,
  plan: 'solo',
  topics: ['maths', 'music'],
  city: 'London',
};

async function answerAsAda(form) {
  await form.fill('Name', 'Ada');
  await form.fill('Age', '36');
  await form.choose('It is a gift');
  await form.choose('Just me');
  await form.choose('maths');
  await form.choose('music');
  await form.fill('City', 'London');
}

async function passAccount(form, plan = 'Just me') {
  await form.fill('Name', 'Ada');
  await form.choose(plan);
  await form.next();
}

async function assertShowsProfile(form) {
  const labels = ['Name', 'Age', 'It is a gift', 'My team', 'art', 'maths', 'music', 'City'];
  await eventually(
    () => Promise.all(labels.map((label) => form.value(label))),
    ['Grace', '85', true, true, true, true, false, 'Arlington'],
  );
}

/** The event types that `window` and `document` have listeners for, once for each listener. */
async function pageListeners(devtools) {
  const types = [];
  for (const expression of ['window', 'document']) {
    const { result } = await devtools.send('Runtime.evaluate', { expression });
    const { listeners } = await devtools.send('DOMDebugger.getEventListeners', result);
    types.push(...listeners.map(({ type }) => `${expression} ${type}`));
  }
  return types.sort();
}

export function testContract(host, script) {
  const it = (behaviour, run) =>
    test(`${host}: ${behaviour}`, async (t) => {
      const routes = {
        '/code': ({ query }) =>
          query.code === 'slow' ? new Promise(() => {}) : query.code === '1234',
      };
      const opened = await openApp(t, script, { routes });
      await run(opened);
      assertQuietConsole(opened);
    });

  it('state follows text, number, checkbox, single and multiple choice', async ({ form, page }) => {
    assert.deepEqual(await stateOf(page), BLANK);
    assert.deepEqual(await answersOf(page), BLANK);
    await answerAsAda(form);
    await eventually(() => stateOf(page), ADA);
    assert.deepEqual(await answersOf(page), { ...ADA, greeting: 'Enjoy' });

    await form.choose('It is a gift');
    await form.choose('maths');
    await form.fill('Age', '');
    await eventually(() => stateOf(page), { ...ADA, gift: false, topics: ['music'], age: null });
  });

  it('fields and conditions follow state, and clear with it', async ({ form, page }) => {
    await form.click('Load profile');
    await assertShowsProfile(form);
    assert.deepEqual(await pathOf(page), ['account', 'team', 'card', 'verify', 'review']);
    await form.click('Clear');
    await eventually(() => answersOf(page), BLANK);
    assert.deepEqual(await pathOf(page), ['account', 'verify', 'review']);
  });

  it('state follows the workflow’s value setter, and its reset', async ({ form, page }) => {
    await setAnswers(page, PROFILE);
    await eventually(() => stateOf(page), PROFILE);
    await assertShowsProfile(form);
    await page.locator('wf-workflow').evaluate((workflow) => workflow.reset());
    await eventually(() => stateOf(page), BLANK);
    assert.deepEqual(await answersOf(page), BLANK);
  });

  it('a draft comes back into state, at its step', async ({ form, page }) => {
    await answerAsAda(form);
    await form.next();
    await form.fill('Greeting', 'For you');
    await page.reload();
    await form.waitForStep('card');
    await eventually(() => stateOf(page), ADA);
    assert.deepEqual(await answersOf(page), { ...ADA, greeting: 'For you' });
  });

  it('a draft wins over the state that the app starts with', async ({ form, page, server }) => {
    await page.goto(`${server.url}/?known`);
    await form.waitForStep('account');
    await assertShowsProfile(form);
    await form.fill('Name', 'Ada');
    await form.fill('City', 'London');
    await form.choose('Just me');
    await page.reload();
    await form.waitForStep('account');
    await eventually(() => stateOf(page), {
      ...PROFILE,
      name: 'Ada',
      city: 'London',
      plan: 'solo',
    });
  });

  it('a bound choice does not revert when another field changes', async ({ form }) => {
    await form.choose('Just me');
    await form.choose('My team');
    await form.choose('art');
    await form.fill('Name', 'Ada');
    await form.fill('City', 'London');
    assert.equal(await form.value('My team'), true);
    assert.equal(await form.value('art'), true);
  });

  it('binding leaves the caret, spaces and a half-typed number alone', async ({ form, page }) => {
    await form.fill('Name', ' Aa');
    await form.press('ArrowLeft');
    await form.type('dd');
    assert.equal(await form.value('Name'), ' Adda');
    await form.fill('Age', '-');
    for (const key of '1.050') await form.type(key);
    assert.equal(await form.value('Age'), '-1.050');
    assert.equal((await stateOf(page)).age, -1.05);
  });

  it('text that is no number stays in a bound field, with a message', async ({ form }) => {
    await form.fill('Age', '3x');
    await passAccount(form);
    assert.equal(await form.openStep(), 'account');
    assert.equal(await form.value('Age'), '3x');
    assert.match(await form.description('Age'), /number/);
  });

  it('options that it adds, drops and relabels keep the choice', async ({ form, page }) => {
    await form.choose('My team');
    await form.click('Other plans');
    await form.waitForText('Our team');
    assert.equal(await form.value('Our team'), true);
    assert.equal(await page.locator('input[name=plan]').count(), 2);
    await form.choose('My firm');
    await eventually(async () => (await stateOf(page)).plan, 'firm');
  });

  it('a show-if step, with repeated rows, is asked and posted once', async ({ form, server }) => {
    await passAccount(form, 'My team');
    await form.next();
    assert.equal(await form.openStep(), 'team');
    await form.fill('Email', 'ada@example.com');
    await form.click('Add another');
    await form.fill('Email', 'bob@example.com', { nth: 1 });
    await form.fill('Role', 'Cook', { nth: 1 });
    await form.next();
    await form.fill('Code', '1234');
    await form.next();
    await form.waitForText('bob@example.com');
    await form.submit();
    assert.deepEqual((await server.received('POST /signup')).body, {
      name: 'Ada',
      age: '',
      plan: 'team',
      city: '',
      'members[0][email]': 'ada@example.com',
      'members[0][role]': '',
      'members[1][email]': 'bob@example.com',
      'members[1][role]': 'Cook',
    });
  });

  it('a step that it renders is asked, and one off the path is not', async ({ form, server }) => {
    await answerAsAda(form);
    await form.next();
    assert.equal(await form.openStep(), 'card');
    await form.next();
    await form.fill('Code', '1234');
    await form.next();
    await form.submit();
    assert.deepEqual((await server.received('POST /signup')).body, {
      ...ADA,
      age: '36',
      gift: 'on',
      greeting: 'Enjoy',
    });
  });

  it('removing the open step opens its neighbour', async ({ form }) => {
    await form.choose('It is a gift');
    await passAccount(form);
    assert.equal(await form.openStep(), 'card');
    await form.click('Clear');
    await form.waitForStep('verify');
    await form.waitForText('Now at verify');
  });

  it('a component validates its own step, once for each Next', async ({ form, server }) => {
    await passAccount(form);
    await form.fill('Code', '9999');
    await form.next();
    await form.waitForText('That code is wrong.');
    assert.equal(await form.openStep(), 'verify');
    await form.fill('Code', '1234');
    await form.next();
    assert.equal(await form.openStep(), 'review');
    assert.equal(server.requestsTo('/code').length, 2);
  });

  it('the open step binds both ways', async ({ form }) => {
    await passAccount(form);
    await form.waitForText('Now at verify');
    await form.click('To the start');
    await form.waitForStep('account');
  });

  it('unmounting aborts a check that is under way', async ({ form, page, server }) => {
    await passAccount(form);
    await form.fill('Code', 'slow');
    await form.click('Next');
    await server.received('/code');
    const aborted = page.waitForEvent('requestfailed', { timeout: 8000 });
    await page.evaluate(() => window.unmount());
    assert.match((await aborted).url(), /code=slow/);
  });

  it('unmounting leaves no listener and no element behind', async ({ form, page }) => {
    const devtools = await page.context().newCDPSession(page);
    const remount = async () => {
      await page.evaluate(() => window.mount());
      await until(() => form.openStep());
    };
    await page.evaluate(() => window.unmount());
    await remount();
    await page.evaluate(() => {
      const app = document.querySelector('#app');
      const root = app.firstElementChild.shadowRoot ?? app;
      window.gone = new WeakRef(root.querySelector('wf-workflow'));
    });
    await page.evaluate(() => window.unmount());
    const before = await pageListeners(devtools);

    await remount();
    assert.notDeepEqual(await pageListeners(devtools), before);
    await passAccount(form);
    assert.equal(await form.openStep(), 'verify');
    await page.evaluate(() => window.unmount());
    await eventually(() => pageListeners(devtools), before);
    await until(async () => {
      await page.requestGC();
      return page.evaluate(() => !window.gone.deref());
    }, 'the unmounted workflow to be collected');
  });
}
