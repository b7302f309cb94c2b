// What each type of question says.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertSaidOnce, listen } from './support/listen.js';

test('a rating says its ends, and a matrix its cell and its error', async (t) => {
  const { orca } = await listen(
    t,
    `<form><wf-workflow><wf-step label="Stay">
      <wf-rating name="score" label="Score" min-label="Poor" appearance="stars"></wf-rating>
      <wf-matrix name="mood" label="Mood" required>
        <wf-row name="food">Food</wf-row><wf-row name="room">Room</wf-row>
        <wf-option>Bad</wf-option><wf-option>Good</wf-option>
      </wf-matrix>
    </wf-step><wf-step label="End"></wf-step></wf-workflow></form>`,
  );
  assertSaidOnce(await orca.tabTo('Poor'), 'Score', 'Poor');
  assertSaidOnce(await orca.press('Tab'), 'Mood', 'Food: Bad');
  await orca.press('Space');
  assertSaidOnce(await orca.press('Enter'), 'Room: Bad', 'Choose an answer for');
});

const UNRANKED = 'Put these in order, or choose to keep this order.';

const RANKING = `<wf-workflow>
  <wf-step label="Survey">
    <wf-ranking name="wants" label="Priorities" hint="Best first" required>
      <wf-option>Price</wf-option><wf-option>Speed</wf-option><wf-option>Support</wf-option>
    </wf-ranking>
  </wf-step>
  <wf-step label="Review"></wf-step>
</wf-workflow>`;

test('a ranking says its question, and each move once', async (t) => {
  const { orca } = await listen(t, RANKING);
  assertSaidOnce(await orca.tabTo('Move Price up'), 'Priorities', 'Best first');
  await orca.tabTo('Move Price down');
  const said = await orca.press('Enter');
  assertSaidOnce(said, 'Price, 2 of 3');
  assert.doesNotMatch(said, /Speed|Priorities/);
  assertSaidOnce(await orca.press('Space'), 'Price, 3 of 3');
  assertSaidOnce(await orca.press('Shift+Tab', 'Enter'), 'Move Price up', 'Price, 2 of 3');
});

test('an untouched ranking says its error once, and that its order has been kept', async (t) => {
  const { orca } = await listen(t, RANKING);
  await orca.tabTo('Next');
  assertSaidOnce(await orca.press('Enter'), 'Priorities', 'Move Price down', UNRANKED);
  await orca.tabTo('Keep this order');
  assertSaidOnce(await orca.press('Enter'), 'Order kept.');
  assertSaidOnce(await orca.press('Tab'), 'Next');
});

const DATE = `<form lang="en-GB"><wf-workflow><wf-step label="You">
  <wf-date name="born" label="Date of birth" hint="As in your passport" required></wf-date>
  </wf-step><wf-step label="Review"></wf-step></wf-workflow></form>`;

test('a date says its question and hint once, and its error at the box at fault', async (t) => {
  const { orca } = await listen(t, DATE);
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
  const { orca } = await listen(t, DATE);
  await orca.tabTo('Day');
  await orca.type('4mar2020');
  assertSaidOnce(await orca.pressAndHear('Tab', '4 March 2020'), 'Month entry', '4 March 2020');
});

test('a slotted label, a unit, a limit, a count and Show are each said once', async (t) => {
  const { orca } = await listen(
    t,
    `<wf-workflow><wf-step label="Details">
      <wf-input name="weight" type="number" suffix-text="kilos">
        <span slot="label">Your <b>weight</b></span><span slot="hint">Without <i>shoes</i></span>
      </wf-input>
      <wf-input name="note" label="Note" max-words="5" counter></wf-input>
      <wf-input name="key" label="Key" type="password" reveal></wf-input>
    </wf-step></wf-workflow>`,
  );
  assertSaidOnce(await orca.tabTo('Your weight'), 'Your weight', 'kilos', 'Without shoes');
  const note = await orca.tabTo('Note');
  assertSaidOnce(note, 'up to 5 words');
  assert.doesNotMatch(`${note}`, /left/);
  assertSaidOnce(await orca.pressAndHear('a', '4 words left'), '4 words left');
  await orca.tabTo('Show Key');
  assertSaidOnce(await orca.pressAndHear('Enter', 'is visible'), 'Your password is visible');
});

const inStep = (fields) => `<form><wf-workflow><wf-step label="You">${fields}</wf-step>
  <wf-step label="Review"></wf-step></wf-workflow></form>`;

test('a search says its matches, the one that the arrows are on, and a new tag', async (t) => {
  const { orca } = await listen(
    t,
    inStep(`<wf-choice name="towns" label="Towns" hint="Any number" appearance="search" multiple
      options='["Bath", "Belfast", "York"]'></wf-choice>`),
  );
  assertSaidOnce(await orca.tabTo('Towns'), 'Towns', 'combo box', 'Any number');
  assertSaidOnce(await orca.pressAndHear('b', '2 results'), '2 results');
  assertSaidOnce(await orca.press('ArrowDown'), 'Bath');
  assertSaidOnce(await orca.pressAndHear('Enter', 'added'), 'Bath added.');
});

test('a file field says its error, and what becomes of each file', async (t) => {
  const { orca, page } = await listen(
    t,
    inStep(
      '<wf-file name="cv" label="Your CV" accept=".txt" upload="/uploads" required></wf-file>',
    ),
    { routes: { '/uploads': { id: 1 } } },
  );
  const pick = (name) =>
    page.evaluate((name) => {
      const input = document.querySelector('[type=file]');
      const transfer = new DataTransfer();
      transfer.items.add(new File(['Words'], name));
      input.files = transfer.files;
      input.dispatchEvent(new Event('change'));
    }, name);
  await orca.tabTo('Next');
  assertSaidOnce(await orca.press('Enter'), 'Choose a file.');
  await pick('cv.exe');
  assertSaidOnce(await orca.hear('not an accepted'), 'cv.exe is not an accepted type of file.');
  await pick('cv.txt');
  assertSaidOnce(await orca.hear('Upload complete'), 'cv.txt added.', 'Upload complete.');
  await orca.tabTo('Remove');
  assertSaidOnce(await orca.pressAndHear('Enter', 'removed'), 'cv.txt removed.');
});
