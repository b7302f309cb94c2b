/* global $, Idiomorph */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertQuietConsole } from './app-page.js';
import { KIT, openSite, openValidated, posts, script, step, wizard } from './jquery-page.js';

const body = wizard(step('one', '<wf-date name="born" label="Born" required></wf-date>'));

test("jQuery Validation leaves a date's boxes alone, and judges it by its name", async (t) => {
  const opened = await openValidated(t, {
    body,
    run: () =>
      $(() => {
        $.validator.addMethod('modern', (value) => !value.startsWith('18'), 'Too early.');
        $('form').validate({ rules: { born: { modern: true } } });
      }),
  });
  const { page, form } = opened;
  await form.fill('Month', '3');
  await form.fill('Day', '4');
  await form.submit();
  await form.fill('Day', '5');
  await form.press('Tab');
  const marked = await page.evaluate(() =>
    [...document.querySelectorAll('[aria-invalid=true]')].map((box) => box.labels[0].textContent),
  );
  assert.deepEqual(marked, ['Year']);
  await form.type('1820');
  await form.submit();
  assert.equal(await form.description('Year'), 'Too early.');
  await form.fill('Year', '2020');
  await form.submit();
  assert.deepEqual(await posts(opened), [{ born: '2020-03-05' }]);
  assertQuietConsole(opened);
});

test('half a date and the caret outlast a morph', async (t) => {
  const opened = await openSite(t, { head: script('idiomorph/dist/idiomorph.js') + KIT, body });
  const { page, form } = opened;
  await form.fill('Month', 'mar');
  await form.fill('Year', '20');
  await page.evaluate((html) => void Idiomorph.morph(document.forms[0], html), body);
  await form.type('20');
  await form.fill('Day', '4');
  assert.equal(await form.value('Month'), 'mar');
  await form.submit();
  assert.deepEqual(await posts(opened), [{ born: '2020-03-04' }]);
  assertQuietConsole(opened);
});
