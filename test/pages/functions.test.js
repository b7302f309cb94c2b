// What functions take from the page: its day, its console, and the author's own.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { htmlPage, openPage, testInChromium, until } from '../support/page.js';

const workflow = (content) =>
  `<form><wf-workflow><wf-step name="only" label="Only">${content}</wf-step></wf-workflow></form>`;
const valueOf = (page) => page.evaluate(() => document.querySelector('wf-workflow').value);

const BIRTHDAY = workflow(`
  <wf-input name="note" label="Note"></wf-input>
  <wf-output name="day" expression="today()"></wf-output>
  <wf-output name="next" expression="addDays(today(), 1)"></wf-output>
  <p>Aged <wf-output name="years" expression="age(born)"></wf-output></p>
  <input type="hidden" name="born" value="BORN">`);

// Each is a minute before a midnight, and a clock change is at it or soon after.
for (const [timezoneId, moment, days] of [
  ['America/Sao_Paulo', '2018-11-03T23:59-03:00', ['2018-11-03', '2018-11-04', '2018-11-05']],
  ['Pacific/Auckland', '2026-04-04T23:59+13:00', ['2026-04-04', '2026-04-05', '2026-04-06']],
])
  testInChromium(`today is the user's day in ${timezoneId}, past midnight too`, async (t) => {
    const { page, form, server } = await openPage(t, {
      body: 'Before the clock is set',
      routes: { '/form': htmlPage(BIRTHDAY.replace('BORN', `2000${days[1].slice(4)}`)) },
      timezoneId,
    });
    const years = parseInt(days[1]) - 2000;
    const read = async () => {
      const value = await valueOf(page);
      return [value.day, value.next, value.years];
    };
    await page.clock.setFixedTime(new Date(moment));
    await page.goto(`${server.url}/form`);
    assert.deepEqual(await read(), [days[0], days[1], years - 1]);

    await page.clock.setFixedTime(+new Date(moment) + 120_000);
    await form.fill('Note', 'x');
    await form.waitForText(`Aged ${years}`);
    assert.deepEqual(await read(), [days[1], days[2], years]);
  });

testInChromium('a list that is compared with text is warned of once', async (t) => {
  const { form, warnings } = await openPage(t, {
    body: workflow(`
      <wf-choice name="tags" label="Tags" multiple options='["Ham", "Egg"]'></wf-choice>
      <wf-input name="why" label="Why" show-if="tags == 'Ham'"></wf-input>`),
  });
  for (const label of ['Ham', 'Egg', 'Ham']) await form.choose(label);
  assert.equal(warnings.length, 1);
  assert.match(warnings[0], /show-if compares a list with text by ==\. Use in/);
});

test('a function may be defined by a later script, and one that never is gets reported', async (t) => {
  const { page, errors } = await openPage(t, {
    body: `${workflow(`
      <wf-output name="known" expression="twice(2)"></wf-output>
      <wf-output name="unknown" expression="thrice(2)"></wf-output>`)}
      <script type="module">Wf.defineFunction('twice', (n) => n * 2);</script>`,
  });
  // WebKit's driver hears the console only when it asks the page something.
  await until(async () => (await valueOf(page)) && errors.length);
  assert.deepEqual(await valueOf(page), { known: 4, unknown: null });
  assert.equal(errors.length, 1);
  assert.match(errors[0], /Unknown function "thrice"/);
});
