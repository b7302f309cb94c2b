import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertSaidOnce, listen } from './support/listen.js';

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
