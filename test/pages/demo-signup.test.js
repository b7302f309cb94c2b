import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openExample } from './demo-support.js';

const ACCOUNT = [
  ['email', 'ada@example.com'],
  ['password', 'correct horse'],
  ['phone', '+1 202 555 0100'],
];

async function fillAccount(form, password = 'correct horse') {
  await form.waitForStep('account');
  await form.fill('Email', 'ada@example.com');
  await form.fill('Password', password);
  await form.fill('Mobile number', '+1 202 555 0100');
  await form.next();
}

async function reachSurvey(form) {
  await fillAccount(form);
  await form.fill('Verification code', '123456');
  await form.next();
}

for (const name of ['signup', 'signup-lit']) {
  test(`${name}: refuses a wrong code, then posts all four steps`, async (t) => {
    const { form, page, posts, errors, warnings } = await openExample(t, name);
    await fillAccount(form);
    await form.waitForText('The code that works is 123456');

    await form.fill('Verification code', '654321');
    await form.next();
    await form.waitForText('That code is not right.');
    assert.equal(await form.openStep(), 'verify');
    assert.match(await form.visibleText(), /Verify Phone.*That code is not right.*Use Case Survey/);

    await form.fill('Verification code', '123456');
    await form.press('Enter');
    await form.waitForStep('survey');
    await form.choose('My team');
    await form.choose('11–50');
    await form.choose('Onboarding');
    await form.choose('Surveys');
    await form.next();
    await form.fill('Full name', 'Ada <b>& co</b>');
    await form.fill('Username', 'ada');
    await form.choose('Email me product news');
    await form.submit();

    await form.waitForText('The server received this');
    const entries = [
      ...ACCOUNT,
      ['code', '123456'],
      ['use', 'team'],
      ['team-size', 'medium'],
      ['goals[]', 'onboarding'],
      ['goals[]', 'surveys'],
      ['name', 'Ada <b>& co</b>'],
      ['username', 'ada'],
      ['news', 'on'],
    ];
    assert.deepEqual(posts, [{ path: '/signup', entries }]);
    assert.deepEqual(
      await page.locator('tbody td').allTextContents(),
      entries.map(([field, value]) => (field === 'password' ? '••••••••' : value)),
    );
    assert.deepEqual([...errors, ...warnings], []);
  });

  test(`${name}: leaves out a team size no longer asked, and refuses a taken username`, async (t) => {
    const { form, posts } = await openExample(t, name);
    await reachSurvey(form);
    await form.choose('My team');
    await form.choose('Over 50');
    await form.choose('Just me');
    await form.choose('Checkouts');
    await form.next();
    await form.fill('Full name', 'Ada');
    await form.fill('Username', 'admin');
    await form.submit();
    await form.waitForText('That username is taken.');
    assert.deepEqual(posts, []);

    await form.fill('Username', 'ada');
    await form.submit();
    await form.waitForText('The server received this');
    assert.deepEqual(posts[0].entries, [
      ...ACCOUNT,
      ['code', '123456'],
      ['use', 'solo'],
      ['goals[]', 'checkouts'],
      ['name', 'Ada'],
      ['username', 'ada'],
    ]);
  });
}

test('the plain sign-up has one script tag', async (t) => {
  const { page } = await openExample(t, 'signup');
  const scripts = await page.evaluate(() => [...document.scripts].map((it) => it.outerHTML));
  assert.deepEqual(scripts, ['<script src="../dist/wf.js"></script>']);
});

test('the Lit steps keep their inputs in shadow roots, and check themselves', async (t) => {
  const { form, page } = await openExample(t, 'signup-lit');
  await fillAccount(form, 'ada@example.com');
  await form.waitForText('Use a password that is not your email.');
  assert.equal(await page.evaluate(() => document.querySelectorAll('input').length), 0);

  await reachSurvey(form);
  await form.choose('Just me');
  await form.next();
  await form.waitForText('Choose at least one thing to build.');
  assert.equal(await form.openStep(), 'survey');
});
