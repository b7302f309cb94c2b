import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertSaidOnce, listen } from './support/listen.js';

const REQUIRED = 'Put these in order, or choose to keep this order.';

const FORM = `<wf-workflow>
  <wf-step label="Survey">
    <wf-ranking name="wants" label="Priorities" hint="Best first" required>
      <wf-option>Price</wf-option><wf-option>Speed</wf-option><wf-option>Support</wf-option>
    </wf-ranking>
  </wf-step>
  <wf-step label="Review"></wf-step>
</wf-workflow>`;

test('a ranking says its question, and each move once', async (t) => {
  const { orca } = await listen(t, FORM);
  assertSaidOnce(await orca.tabTo('Move Price up'), 'Priorities', 'Best first');
  await orca.tabTo('Move Price down');
  const said = await orca.press('Enter');
  assertSaidOnce(said, 'Price, 2 of 3');
  assert.doesNotMatch(said, /Speed|Priorities/);
  assertSaidOnce(await orca.press('Space'), 'Price, 3 of 3');
  assertSaidOnce(await orca.press('Shift+Tab', 'Enter'), 'Move Price up', 'Price, 2 of 3');
});

test('an untouched ranking says its error once, and that its order has been kept', async (t) => {
  const { orca } = await listen(t, FORM);
  await orca.tabTo('Next');
  assertSaidOnce(await orca.press('Enter'), 'Priorities', 'Move Price down', REQUIRED);
  await orca.tabTo('Keep this order');
  assertSaidOnce(await orca.press('Enter'), 'Order kept.');
  assertSaidOnce(await orca.press('Tab'), 'Next');
});
