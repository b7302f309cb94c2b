import assert from 'node:assert/strict';
import { test } from 'node:test';
import { axeViolations, openPage, until } from '../support/page.js';
import { openAuto } from './auto-page.js';

const formWith = (fields, attributes = '') => `<h1>Trip</h1>
  <form action="/send" method="post"><wf-workflow ${attributes}>
    <wf-step name="one" label="One">${fields}</wf-step>
  </wf-workflow></form>`;

const postedBy = (page) =>
  page.evaluate(() => `${new URLSearchParams(new FormData(document.forms[0]))}`);

test("a draft brings back a server's option with its label, and half a search", async (t) => {
  const { page, form, errors } = await openPage(t, {
    body: formWith(
      `<wf-choice name="to" label="To" appearance="search" multiple src="/towns" search-param="q"></wf-choice>
       <wf-choice name="via" label="Via" appearance="search" multiple src="/towns"></wf-choice>`,
      'persist="trip" mark="optional"',
    ),
    routes: { '/towns': () => [{ value: 1, label: 'New York' }] },
  });
  await form.fill('Via', 'n');
  await form.click('New York');
  await form.type('x');
  await form.fill('To (optional)', 'n');
  await until(async () => (await form.buttons()).includes('New York'));
  await form.press('ArrowDown');
  assert.deepEqual(await axeViolations(page), []);
  await form.press('Enter');
  await form.type('pa');
  await page.reload();
  await form.waitForText('restored');
  const tags = async () => (await form.buttons()).filter((it) => it === 'Remove New York');
  await until(async () => (await tags()).length === 2);
  assert.deepEqual(
    [await form.value('To'), await postedBy(page), errors],
    ['pa', 'to=1&via=1', []],
  );
});

test('while its part is missing, a search posts its value and passes no rule', async (t) => {
  const { page, form, parts, server } = await openAuto(
    t,
    formWith(`
      <wf-choice name="from" label="From" appearance="search" options='["Oslo","Rome"]' value="Rome"></wf-choice>
      <wf-choice name="to" label="To" appearance="search" options='["Oslo"]' required></wf-choice>`),
    { failing: ['search'] },
  );
  await until(async () => (await postedBy(page)) === 'from=Rome');
  await form.submit();
  await form.waitForText('Something went wrong.');
  parts.mend('search');
  await form.submit();
  await form.waitForText('Choose an option.');
  await form.fill('To', 'os');
  await form.press('Enter');
  await form.submit();
  assert.deepEqual((await server.received('POST /send')).body, { from: 'Rome', to: 'Oslo' });
});
