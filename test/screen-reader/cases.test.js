// The moments at which a screen reader is apt to say too little, or too much.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ENGINE } from '../support/page.js';
import { assertSaidOnce, listen } from './support/listen.js';

const REQUIRED = 'Enter an answer.';

const steps = (content, attributes = '') => `<form action="/send" method="post">
  <wf-workflow ajax ${attributes}>
    <wf-step label="Account">${content}</wf-step>
    <wf-step label="Review" description="One last look"></wf-step>
  </wf-workflow></form>`;

const city = (attributes = 'required') =>
  `<wf-input name="city" label="City" ${attributes}></wf-input>`;

for (const [kind, field] of Object.entries({
  'a field': city(),
  'a field with a hint': city('required hint="Where you live"'),
})) {
  test(`each Enter in ${kind} that is empty says its error once`, async (t) => {
    const { orca } = await listen(t, steps(field));
    await orca.tabTo('City');
    assertSaidOnce(await orca.press('Enter'), REQUIRED);
    assertSaidOnce(await orca.press('Enter'), REQUIRED);
  });
}

test('Next says the field that it leads to and its error once, and takes typing at once', async (t) => {
  const { orca, page } = await listen(t, steps(city()));
  await orca.tabTo('Next');
  assertSaidOnce(await orca.press('Space'), 'City entry', REQUIRED);
  await orca.type('h');
  assert.equal(await page.evaluate(() => document.forms[0].city.value), 'h');
});

test('an error is said once on leaving a field, bare or not', async (t) => {
  const bare = '<label>Site <input name="site" type="url"></label>';
  const { orca } = await listen(t, steps(city('minlength="3"') + bare));
  await orca.tabTo('City');
  await orca.type('b');
  assertSaidOnce(await orca.press('Tab'), 'Site entry', 'Use at least 3 characters.');
  await orca.type('b');
  assertSaidOnce(await orca.press('Tab'), 'Enter a web address');
});

test('the error summary is said once', async (t) => {
  const { orca } = await listen(t, steps(city(), 'error-summary'));
  await orca.tabTo('Next');
  assertSaidOnce(await orca.press('Enter'), 'There is a problem', REQUIRED);
  await orca.tabTo('City:');
  assertSaidOnce(await orca.press('Enter'), 'City entry', REQUIRED);
  assertSaidOnce(await orca.press('Enter'), 'There is a problem', `City: ${REQUIRED}`);
});

test('a check says that it is waiting, and then its error', async (t) => {
  let answer;
  const verdict = new Promise((resolve) => (answer = resolve));
  const routes = { '/free': () => verdict };
  const { orca } = await listen(t, steps(city('remote="/free" value="Bath"')), { routes });
  await orca.tabTo('Next');
  assertSaidOnce(await orca.press('Enter'), 'Checking…');
  answer(Response.json('No seats there.'));
  const said = await orca.hear('City entry');
  // Chromium may hold this change back until the focus moves, and Orca then repeats the error.
  assertSaidOnce(said, 'City entry');
  assert.match(said, /City entry.*No seats there\./);
});

test('a server’s errors are said once: the step’s own, and in Firefox an earlier field’s', async (t) => {
  const refusals = [{ message: 'We are closed.' }, { errors: { city: ['No seats there.'] } }];
  const routes = { '/send': () => Response.json(refusals.shift(), { status: 422 }) };
  const { orca } = await listen(t, steps(city(''), 'layout="horizontal"'), { routes });
  await orca.tabTo('Next');
  assertSaidOnce(await orca.press('Enter'), 'Review', ' Step 2 of 2', 'One last look');
  await orca.tabTo('Submit');
  assertSaidOnce(await orca.pressAndHear('Enter', 'We are closed.'), 'We are closed.');
  // In Chromium, Orca often misses this move of the focus: see docs/accessibility.md.
  if (ENGINE === 'chromium') return;
  assertSaidOnce(await orca.pressAndHear('Enter', 'No seats'), 'City entry', 'No seats there.');
});

test('a step is said once when it is opened from the list, and the list keeps its words apart', async (t) => {
  const { orca } = await listen(t, steps(city(''), 'layout="horizontal"'));
  await orca.tabTo('Review');
  assertSaidOnce(await orca.press('Enter'), 'Review', ' Step 2 of 2', 'One last look');
  assertSaidOnce(await orca.tabTo('Account', 'Shift+Tab'), 'Account Completed');
});

test('the rows that stay are said under their new numbers', async (t) => {
  const rows = `<wf-repeat name="guests" label="Guest" value='[{"name":"Al"},{"name":"Bo"},{"name":"Cy"}]'>
    <template><wf-input name="name" label="Name"></wf-input></template></wf-repeat>`;
  const { orca } = await listen(t, steps(rows));
  await orca.tabTo('Remove Guest 1');
  const said = await orca.press('Enter', 'Tab');
  assertSaidOnce(said, 'Guest 1 panel', 'Guest 1 removed', 'entry Bo');
  assert.doesNotMatch(said, /Guest 2/);
  assertSaidOnce(await orca.tabTo('Cy'), 'Guest 2 panel');
  await orca.tabTo('Remove Guest 2');
  assertSaidOnce(await orca.press('Enter'), 'Add another', 'Guest 2 removed');
});
