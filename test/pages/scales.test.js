import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage, testInChromium } from '../support/page.js';
import { openAuto } from './auto-page.js';

const BODY = `<form><wf-workflow persist="scales"><wf-step label="Stay">
  <wf-rating name="score" label="Score" min="0" value="3"></wf-rating>
  <wf-rating name="stars" label="Stars" appearance="stars" value="2"></wf-rating>
  <wf-matrix name="mood" label="Mood" required value='{"room":"Good"}'>
    <wf-row name="food">Food</wf-row><wf-row name="room">Room</wf-row><wf-row name="bar">Bar</wf-row>
    <wf-option>Bad</wf-option><wf-option>Good</wf-option>
  </wf-matrix>
</wf-step><wf-step label="End"></wf-step></wf-workflow></form>`;

test('a draft keeps a 0, and half a matrix beside its default', async (t) => {
  const { page, form } = await openPage(t, { body: BODY });
  await form.choose('0');
  await form.choose('Food: Bad');
  await page.reload();
  await form.waitForText('Your earlier answers have been restored.');
  assert.deepEqual(await page.$eval('wf-workflow', (workflow) => workflow.value), {
    score: 0,
    stars: 2,
    mood: { food: 'Bad', room: 'Good', bar: null },
  });
});

test('a matrix has its wording on a page that fetches its parts', async (t) => {
  const { form, errors } = await openAuto(t, BODY);
  await form.choose('Food: Bad');
  await form.next();
  await form.waitForText('Choose an answer for “Bar”.');
  assert.deepEqual(errors, []);
});

testInChromium('what is chosen stands out on paper and in forced colours', async (t) => {
  const { page } = await openPage(t, { body: BODY });
  const stylesOf = (selector, property, pseudo) =>
    page.$$eval(
      selector,
      (all, [property, pseudo]) => all.map((it) => getComputedStyle(it, pseudo)[property]),
      [property, pseudo],
    );
  const likeLast = (styles) => styles.map((style) => style === styles.at(-1));
  const STARS = [false, false, true, true, true];

  await page.emulateMedia({ media: 'print' });
  const borders = await stylesOf('[name=score] + span', 'borderTopWidth');
  assert.deepEqual(likeLast(borders), [true, true, true, false, true, true]);
  assert.deepEqual(likeLast(await stylesOf('wf-rating > * > svg', 'fill')), STARS);
  assert.deepEqual(await stylesOf('wf-row :checked', 'printColorAdjust'), ['exact']);

  await page.emulateMedia({ media: 'screen', forcedColors: 'active' });
  const numbers = await stylesOf('[name=score] + span', 'color');
  assert.deepEqual(likeLast(numbers), [true, true, true, false, true, true]);
  assert.deepEqual(likeLast(await stylesOf('wf-rating > * > svg', 'fill')), STARS);
  const [disc] = await stylesOf('wf-row :checked', 'backgroundColor', '::before');
  assert.deepEqual([disc], await stylesOf('[name=score]:checked + span', 'backgroundColor'));
});
