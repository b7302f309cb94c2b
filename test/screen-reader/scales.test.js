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
