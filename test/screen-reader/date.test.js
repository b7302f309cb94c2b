import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertSaidOnce, listen } from './support/listen.js';

const FORM = `<form lang="en-GB"><wf-workflow><wf-step label="You">
  <wf-date name="born" label="Date of birth" hint="As in your passport" required></wf-date>
  </wf-step><wf-step label="Review"></wf-step></wf-workflow></form>`;

test('a date says its question and hint once, and its error at the box at fault', async (t) => {
  const { orca } = await listen(t, FORM);
  const arrival = await orca.tabTo('Day');
  assertSaidOnce(arrival, 'Date of birth', 'Day entry', 'required', 'As in your passport');
  await orca.type('31');
  const month = await orca.press('Tab');
  assertSaidOnce(month, 'Month entry');
  assert.doesNotMatch(month, /Date of birth|passport|Enter the|invalid/);
  await orca.type('2');
  assertSaidOnce(await orca.press('Enter'), 'Year entry', 'Enter the year.');
  assert.doesNotMatch(await orca.press('Shift+Tab'), /Enter the|invalid/);
});

test('a whole date in one box is read out once it has been spread', async (t) => {
  const { orca } = await listen(t, FORM);
  await orca.tabTo('Day');
  await orca.type('4mar2020');
  assertSaidOnce(await orca.pressAndHear('Tab', '4 March 2020'), 'Month entry', '4 March 2020');
});
