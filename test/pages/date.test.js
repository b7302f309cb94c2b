import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage, testInChromium } from '../support/page.js';

const body = `<form action="/send" method="post" lang="en-GB"><wf-workflow persist="dates">
  <wf-step name="one"><wf-date name="born" label="Born"></wf-date></wf-step>
  <wf-step name="two"><wf-summary></wf-summary></wf-step></wf-workflow></form>`;

test('half a date comes back from a draft, and is posted if the checks are skipped', async (t) => {
  const { page, form, server, errors } = await openPage(t, {
    body,
    routes: { 'POST /send': 'Ok' },
  });
  await form.fill('Month', 'Sept.');
  await form.fill('Year', '85');
  await page.reload();
  await form.waitForText('Your earlier answers have been restored.');
  assert.deepEqual(
    [await form.value('Day'), await form.value('Month'), await form.value('Year')],
    ['', 'Sept.', '85'],
  );
  await page.evaluate(() => void setTimeout(() => document.forms[0].submit()));
  const { body: posted } = await server.received('POST /send');
  assert.deepEqual([posted, errors], [{ born: 'day=&month=Sept.&year=85' }, []]);
});

for (const timezoneId of ['Pacific/Kiritimati', 'Pacific/Pago_Pago'])
  testInChromium(`no day shifts in ${timezoneId}`, async (t) => {
    const { page, form } = await openPage(t, { body, timezoneId });
    const values = await page.$eval('wf-date', (date) =>
      [
        new Date(2020, 2, 1, 0, 30),
        new Date(2020, 2, 2, 23, 30),
        new Date(NaN),
        '2020-03-03T23:30:00Z',
        '2020-03-04T00:30:00+02:00',
      ].map((value) => Object.assign(date, { value }).value),
    );
    assert.deepEqual(values, ['2020-03-01', '2020-03-02', '', '2020-03-03', '2020-03-04']);
    await form.next();
    await form.waitForText('Born 4 March 2020');
  });
