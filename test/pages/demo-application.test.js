import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openExample } from './demo-support.js';

const about = (pass, email = 'ada@example.com') => [
  ['name', 'Ada'],
  ['email', email],
  ['pass', pass],
];
const MEMBERS = [
  ['members[0][name]', 'Bo'],
  ['members[0][age]', '41'],
  ['members[1][name]', 'Cy'],
  ['members[1][age]', '9'],
  ['members[1][lessons]', 'on'],
];
const NEEDS = [
  ['needs[]', 'quiet'],
  ['needs[]', 'other'],
  ['other-need', 'A wide locker'],
];
const CONFIRMED = ['confirmed', 'on'];

async function fillAbout(form, pass, email = 'ada@example.com') {
  await form.fill('Full name', 'Ada');
  await form.fill('Email', email);
  await form.choose(pass);
  await form.next();
}

async function fillHousehold(form) {
  await form.fill('Name', 'Bo');
  await form.fill('Age', '41');
  await form.click('Add a person');
  await form.fill('Name', 'Cy', { nth: 1 });
  await form.fill('Age', '9', { nth: 1 });
  await form.choose('Add free lessons for under-16s');
}

async function fillNeeds(form) {
  await form.choose('Quiet hours');
  await form.choose('Something else');
  await form.fill('Tell us more', 'A wide locker');
}

async function apply(form) {
  await form.choose('These answers are correct');
  await form.submit();
}

for (const hasHousehold of [false, true]) {
  for (const hasNeeds of [false, true]) {
    const pass = hasHousehold ? 'household' : 'single';
    test(`posts a ${pass} pass with access needs ${hasNeeds ? 'given' : 'skipped'}`, async (t) => {
      const { form, posts, errors, warnings } = await openExample(t, 'application');
      await fillAbout(form, hasHousehold ? 'My household' : 'Just me');
      if (hasHousehold) {
        await fillHousehold(form);
        await form.next();
      }
      // Filled in either way, since Skip has to leave out what was typed.
      await fillNeeds(form);
      await (hasNeeds ? form.next() : form.skip());
      await form.waitForText(hasNeeds ? 'Quiet hours' : 'Access needs Skipped');
      await apply(form);

      await form.waitForText('Application received');
      const entries = [
        ...about(pass),
        ...(hasHousehold ? MEMBERS : []),
        ...(hasNeeds ? NEEDS : []),
        CONFIRMED,
      ];
      assert.deepEqual(posts, [{ path: '/apply', entries }]);
      assert.deepEqual([...errors, ...warnings], []);
    });
  }
}

test('renumbers the household when a person is removed', async (t) => {
  const { form, posts } = await openExample(t, 'application');
  await fillAbout(form, 'My household');
  await fillHousehold(form);
  await form.click('Remove');
  await form.next();
  await form.skip();
  await apply(form);

  await form.waitForText('Application received');
  assert.deepEqual(posts[0].entries, [
    ...about('household'),
    ['members[0][name]', 'Cy'],
    ['members[0][age]', '9'],
    ['members[0][lessons]', 'on'],
    CONFIRMED,
  ]);
});

test('a change from the summary asks the newly needed step, then returns', async (t) => {
  const { form, posts } = await openExample(t, 'application');
  await fillAbout(form, 'Just me');
  await fillNeeds(form);
  await form.next();
  await form.click('Change Who is the pass for?');
  await form.choose('My household');
  await form.next();
  await fillHousehold(form);
  await form.next();
  assert.equal(await form.openStep(), 'review');
  await apply(form);

  await form.waitForText('Application received');
  assert.deepEqual(posts[0].entries, [...about('household'), ...MEMBERS, ...NEEDS, CONFIRMED]);
});

test('the browser’s Back and Forward move between steps, and keep the text', async (t) => {
  const { form, page } = await openExample(t, 'application');
  await fillAbout(form, 'My household');
  await form.fill('Name', 'Bo');
  await page.goBack();
  await form.waitForStep('about');
  await page.goForward();
  await form.waitForStep('household');
  assert.equal(await form.value('Name'), 'Bo');
});

test('is half filled, reloaded, refused three steps back, corrected and accepted', async (t) => {
  const { form, page, posts } = await openExample(t, 'application');
  await fillAbout(form, 'My household', 'taken@example.com');
  await fillHousehold(form);

  await page.reload();
  await form.waitForText('Your earlier answers have been restored.');
  await form.waitForStep('household');
  assert.equal(await form.value('Name', { nth: 1 }), 'Cy');
  await form.next();
  await fillNeeds(form);
  await form.next();
  await apply(form);

  await form.waitForStep('about');
  assert.match(await form.description('Email'), /This address already has a pass/);
  assert.equal(await form.focused(), 'Email');
  await form.fill('Email', 'ada@example.com');
  await form.click('Check your answers');
  await form.waitForStep('review');
  await form.submit();

  await form.waitForText('Application received');
  assert.deepEqual(
    posts.map(({ entries }) => entries),
    ['taken@example.com', 'ada@example.com'].map((email) => [
      ...about('household', email),
      ...MEMBERS,
      ...NEEDS,
      CONFIRMED,
    ]),
  );

  await page.reload();
  await form.waitForStep('about');
  assert.equal(await form.value('Email'), '');
});
