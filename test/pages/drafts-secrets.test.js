import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage } from '../support/page.js';
import { draftOn } from './order-form.js';

/** Types into the field labelled Secret and a plain one, and checks that only that is stored. */
async function assertNotSaved(t, markup, enter = ({ form }) => form.fill('Secret', '4242')) {
  const opened = await openPage(t, {
    body: `<wf-workflow persist="order"><wf-step label="Only">
      ${markup}<wf-input name="city" label="City"></wf-input></wf-step></wf-workflow>`,
  });
  await enter(opened);
  await opened.form.fill('City', 'Oslo');
  await opened.page.reload();
  assert.deepEqual((await draftOn(opened.page)).answers, { city: 'Oslo' });
}

const field = (attributes) => `<wf-input name="secret" label="Secret" ${attributes}></wf-input>`;
const bare = (attributes) => `<label>Secret <input name="secret" ${attributes}></label>`;

const secrets = {
  'a password': field('type="password"'),
  'a bare password': bare('type="password"'),
  'a password that starts revealed': bare('autocomplete="new-password"'),
  'a card number': field('autocomplete="cc-number"'),
  'a card code among other tokens': bare('autocomplete="section-a billing CC-CSC"'),
  'a one-time code': field('autocomplete="one-time-code"'),
  'a number field for a card or a one-time code': field('type="number" autocomplete="cc-csc"'),
  "a captcha's answer": '<label>Secret <textarea name="g-recaptcha-response"></textarea></label>',
  'a field with data-wf-secret': field('data-wf-secret'),
  'a number under data-wf-secret': `<div data-wf-secret>${field('type="number"')}</div>`,
  'a row under data-wf-secret': `<wf-repeat name="rows" data-wf-secret><template>${field('')}</template></wf-repeat>`,
  "a password in a component's shadow root": `<x-pin><template shadowrootmode="open">${bare('type="password"')}</template></x-pin>`,
};

for (const [title, markup] of Object.entries(secrets)) {
  test(`${title} is never saved`, (t) => assertNotSaved(t, markup));
}

test("a card's month in a list is never saved", (t) =>
  assertNotSaved(
    t,
    '<label>Secret <select name="month" autocomplete="cc-exp-month"><option>1<option>2</select></label>',
    ({ form }) => form.select('Secret', '2'),
  ));

test('a password is not saved once it is revealed', (t) =>
  assertNotSaved(t, bare('type="password"'), async ({ page, form }) => {
    await page.evaluate(() => (document.querySelector('[name=secret]').type = 'text'));
    await form.fill('Secret', '4242');
  }));

test('a revealed password is not saved when its row moves up', async (t) => {
  const { page, form } = await openPage(t, {
    body: `<wf-workflow persist="order"><wf-step label="Only"><wf-repeat name="users"><template>
      ${bare('type="password"')}</template></wf-repeat></wf-step></wf-workflow>`,
  });
  await form.click('Add another');
  await form.fill('Secret', 'hunter2', { nth: 1 });
  await page.evaluate(() => (document.activeElement.type = 'text'));
  await form.click('Remove');
  assert.deepEqual((await draftOn(page)).answers, { users: [{}] });
});

test('a file is never saved', (t) =>
  assertNotSaved(t, field('type="file"'), ({ page }) =>
    page.setInputFiles('input[type=file]', {
      name: 'cv.txt',
      mimeType: 'text/plain',
      buffer: Buffer.from('cv'),
    }),
  ));

test("the author's hidden input is never saved", (t) =>
  assertNotSaved(t, '<input type="hidden" name="token" value="a">', ({ page }) =>
    page.evaluate(() => (document.querySelector('wf-workflow').value = { token: 'b' })),
  ));

test("a draft can't set a hidden input or a password", async (t) => {
  const { page } = await openPage(t, {
    body: `<script>sessionStorage.order = '{"version":1,"answers":{"token":"old","secret":"x","city":"Oslo"}}'</script>
      <wf-workflow persist="order"><wf-step label="Only"><input type="hidden" name="token" value="new">
      ${bare('type="password"')}<input name="city"></wf-step></wf-workflow>`,
  });
  assert.deepEqual(await page.evaluate(() => document.querySelector('wf-workflow').value), {
    token: 'new',
    secret: '',
    city: 'Oslo',
  });
});
