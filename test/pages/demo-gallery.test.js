import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { examples } from '../../demo/examples.js';
import { until, userOf } from '../support/page.js';
import { Keyboard, faultsOf, openDemo } from './demo-support.js';

const WIDE = { viewport: { width: 1440, height: 900 }, reducedMotion: 'reduce' };
const sourceOf = (file) =>
  readFileSync(new URL(`../../demo/examples/${file}`, import.meta.url), 'utf8');

/** The example's frame, and a user who reads it and types into it. */
async function liveExample(page) {
  await page.locator('#value span').first().waitFor();
  const [frame] = page.mainFrame().childFrames();
  const inFrame = userOf({
    evaluate: (...args) => frame.evaluate(...args),
    evaluateHandle: (...args) => frame.evaluateHandle(...args),
    waitForLoadState: (state) => frame.waitForLoadState(state),
    keyboard: page.keyboard,
  });
  return { frame, example: inFrame, keys: new Keyboard(page, inFrame) };
}

test('opens on the sign-up, and shows its value and events as it is filled in', async (t) => {
  const { page, errors } = await openDemo(t, '/', WIDE);
  const { frame, example, keys } = await liveExample(page);
  assert.match(frame.url(), /\/examples\/signup\.html$/);

  await keys.fill('Email', 'ada@example.com');
  await keys.fill('Password', 'correct horse');
  await keys.fill('Mobile number', '2025550100');
  await keys.press('Enter');
  await example.waitForStep('verify');

  const { email, password, phone } = JSON.parse(await page.locator('#value').textContent());
  assert.deepEqual([email, password, phone], ['ada@example.com', '••••••••', '2025550100']);
  assert.deepEqual(await page.locator('#events li').allTextContents(), [
    'wf-step-change account → verify (2 of 4)',
    'wf-before-step account → verify (next)',
    'wf-validate account',
    'wf-change phone = "2025550100"',
    'wf-change password = "••••••••"',
    'wf-change email = "ada@example.com"',
  ]);
  assert.deepEqual(await faultsOf(page), []);
  assert.deepEqual(errors, []);
});

test('links to every example, and shows each beside its real files', async (t) => {
  const { page, errors } = await openDemo(t, '/', WIDE);
  for (const { name, title, scripts = [] } of examples) {
    await page.getByRole('link', { name: title, exact: true }).click();
    await page.getByRole('heading', { name: title, exact: true }).waitFor();
    await page.locator('#value span, #missing:not([hidden])').first().waitFor();
    for (const file of [`${name}.html`, ...scripts]) {
      await page.getByRole('button', { name: file }).click();
      const isShown = async () => (await page.locator('#source').textContent()) === sourceOf(file);
      await until(isShown, `the source of ${file}`);
    }
  }
  assert.deepEqual(errors, []);
});

test('the switches work by keyboard, keep the answers, and last to the next example', async (t) => {
  const { page, form, errors } = await openDemo(t, '/', WIDE);
  const { frame, example, keys } = await liveExample(page);
  const looks = (it) =>
    it.evaluate(() => {
      const { lang, dir } = document.documentElement;
      const { colorScheme } = getComputedStyle(document.documentElement);
      return { layout: document.querySelector('wf-workflow').layout, colorScheme, lang, dir };
    });
  await keys.fill('Email', 'ada@example.com');

  const gallery = new Keyboard(page, form);
  await gallery.choose('Horizontal');
  await gallery.choose('Dark');
  await gallery.select('Language', 'Arabic');
  await example.waitForText('التالي');
  const chosen = { layout: 'horizontal', colorScheme: 'dark', lang: 'ar', dir: 'rtl' };
  assert.deepEqual(await looks(frame), chosen);
  assert.equal(await example.value('Email'), 'ada@example.com');
  assert.deepEqual(await faultsOf(page), []);

  await page.getByRole('link', { name: 'Application form' }).press('Enter');
  await page.waitForURL('**/?example=application');
  const next = await liveExample(page);
  assert.deepEqual(await looks(next.frame), chosen);
  await gallery.select('Language', 'German');
  await next.example.waitForText('Weiter');
  assert.equal((await looks(next.frame)).dir, 'ltr');
  assert.deepEqual(errors, []);
});

test('shows calculated answers, and offers the progress layout', async (t) => {
  const { page, form, errors } = await openDemo(t, '/?example=wholesale', WIDE);
  const { example, keys } = await liveExample(page);
  await keys.select('Coffee', 'House blend, £18.50');
  assert.equal(JSON.parse(await page.locator('#value').textContent()).total, 18.5);
  assert.ok(
    (await page.locator('#events li').allTextContents()).includes('wf-change total = 18.5'),
  );

  await new Keyboard(page, form).choose('Progress');
  await example.waitForText('Step 1 of 3');
  assert.doesNotMatch(await example.visibleText(), /Check your order/);
  assert.deepEqual(errors, []);
});

test('opens its example in the playground, which leads back', async (t) => {
  const { page, errors } = await openDemo(t, '/?example=checkout', WIDE);
  await liveExample(page);
  await page.getByRole('link', { name: 'Open in the playground' }).focus();
  await page.keyboard.press('Enter');
  // The server builds the playground when it is first asked for.
  await page.locator('#verdict', { hasText: 'shipping[city]' }).waitFor({ timeout: 60_000 });
  await page.getByRole('link', { name: 'Gallery' }).press('Enter');
  await page.getByRole('heading', { name: 'Sign-up', exact: true }).waitFor();
  assert.deepEqual(errors, []);
});

test('an unknown example opens the first', async (t) => {
  const { page } = await openDemo(t, '/?example=<b>', WIDE);
  assert.match((await liveExample(page)).frame.url(), /\/examples\/signup\.html$/);
});

test('says how to install a library that an example needs', async (t) => {
  const { page, form, url, errors } = await openDemo(t, '/', WIDE);
  await liveExample(page);
  const json = { languages: [], missingLibraries: ['select2', 'vue'] };
  await page.route('**/installed.json', (route) => route.fulfill({ json }));
  await page.goto(`${url}/?example=vue`);
  await form.waitForText('This example needs vue It isn’t installed yet.');
  await form.waitForText('npm install --prefix test/hosts');
  assert.deepEqual(await faultsOf(page), []);
  assert.deepEqual(errors, []);
});
