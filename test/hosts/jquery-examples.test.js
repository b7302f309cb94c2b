// The code in the jQuery docs, and the demo's jQuery page.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { openExample } from '../pages/demo-support.js';
import { axeViolations } from '../support/page.js';
import { json, openSite, openValidated, timesShown } from './jquery-page.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const markupIn = (guide) =>
  [...read(`../../docs/${guide}`).matchAll(/^```html\n(.*?)^```/gms)].map(([, code]) => code);

test('the recipe in docs/jquery.md checks each step, shows a refusal and completes', async (t) => {
  const { form, server } = await openSite(t, {
    head: '',
    body: markupIn('jquery.md')[0],
    routes: {
      '/jquery.js': read('node_modules/jquery/dist/jquery.js'),
      '/jquery.validate.js': read('node_modules/jquery-validation/dist/jquery.validate.js'),
      '/wf.js': read('../../dist/wf.js'),
      '/username-is-free': ({ query }) => json(query.username !== 'admin' || 'Taken.'),
      'POST /signup': ({ body }) =>
        body.zip === '0' ? json({ errors: { zip: 'No such place.' } }, 422) : {},
    },
  });
  await form.fill('Username', 'admin');
  await form.next();
  assert.equal(await form.description('Username'), 'Taken.');
  await form.fill('Username', 'ada');
  await form.next();

  await form.fill('Postcode', 'x');
  await form.submit();
  assert.equal(await timesShown(form, 'Please enter only digits.'), 1);
  await form.fill('Postcode', '0');
  await form.submit();
  assert.equal(await timesShown(form, 'No such place.'), 1);
  await form.fill('Postcode', '12345');
  await form.submit();
  await form.waitForText('You are signed up.');
  assert.deepEqual(server.requestsTo('POST /signup')[1].body, { username: 'ada', zip: '12345' });
});

test('the wizard in docs/migrating.md keeps its class rules and posts', async (t) => {
  const { form, server, errors } = await openValidated(t, {
    body: markupIn('migrating.md').at(-1),
    routes: { 'POST /order': 'Ordered' },
  });
  await form.next();
  assert.equal(await timesShown(form, 'This field is required.'), 1);
  await form.type('ada');
  await form.next();
  await form.click('Previous');
  await form.next();
  await form.fill('City', 'Oslo');
  await form.click('Finish');
  await form.waitForText('Ordered');
  assert.deepEqual((await server.received('POST /order')).body, { user: 'ada', city: 'Oslo' });
  assert.deepEqual(errors, []);
});

test("the demo's jQuery page branches on select2, shows a refusal and completes", async (t) => {
  const { page, form, posts } = await openExample(t, 'jquery', { reducedMotion: 'reduce' });
  await form.fill('Username', 'admin');
  await form.fill('Email', 'taken@example.com');
  await form.next();
  assert.match(await form.description('Username'), /taken/);
  await form.fill('Username', 'ada');
  await form.next();

  await page.click('.select2-selection');
  await page.click('.select2-results__option:text-is("Rowing")');
  await form.submit();
  assert.equal(await timesShown(form, 'This field is required.'), 1);
  assert.deepEqual(await axeViolations(page), []);
  await form.choose('Yes');
  await form.submit();

  await form.waitForStep('account');
  assert.match(await form.description('Email'), /already has a pass/);
  await form.fill('Email', 'ada@example.com');
  await form.next();
  await form.submit();
  await form.waitForText('Welcome to the club');
  assert.deepEqual(Object.fromEntries(posts[1].entries), {
    username: 'ada',
    email: 'ada@example.com',
    sport: 'rowing',
    swims: 'yes',
  });
});
