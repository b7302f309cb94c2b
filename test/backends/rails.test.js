import assert from 'node:assert/strict';
import { test } from 'node:test';
import { testInChromium } from '../support/page.js';
import { assertRows, keepsTheContract, SAVED, TOO_HEAVY } from './contract.js';
import { isTheRecipe } from './recipe-doc.js';
import { startBackend } from './support/backend.js';
import { needProgram } from './support/programs.js';

const rails = await startBackend('rails', () => ({
  command: needProgram(
    ['ruby'],
    ['-e', '%w[railties activerecord sqlite3 webrick].each { |name| gem name }'],
    'Rails (Debian: ruby-rails, ruby-sqlite3, ruby-webrick)',
  ),
  args: ['server.rb'],
  env: { RAILS_ENV: 'production' },
}));

keepsTheContract(rails);
isTheRecipe(rails, 'Rails', [
  'app/views/orders/form.html.erb',
  'app/controllers/orders_controller.rb',
  'app/models/order.rb',
  'app/models/item.rb',
]);

test('blames row 2 when no other row has changed', async (t) => {
  const { form, shopper } = await rails.open(t, '/orders/1/edit', { saved: [SAVED] });
  await form.next();
  await shopper.fill('Kilos', '99', { nth: 1 });
  await shopper.submitUntil(TOO_HEAVY);
  await assertRows(shopper, ['A', 'B', 'C'], 'B');
});

test('adds a row beside those that fields_for has drawn', async (t) => {
  const { shopper, form } = await rails.open(t, '/orders/1/rows', { saved: [SAVED] });
  await form.click('Add');
  await shopper.fill('Article', 'D', { nth: 3 });
  await shopper.fill('Kilos', '4');
  await shopper.save();
  assert.deepEqual(rails.stored()[0].items, [...SAVED.items, { id: 14, sku: 'D', qty: 4 }]);
});

// This shows the server's reason for the recipe's markup, so one engine is enough.
testInChromium('would save no tags if their name had no []', async (t) => {
  const edits = [() => document.querySelector('wf-choice').setAttribute('name', 'order[tags]')];
  const { form, shopper } = await rails.open(t, '/orders/1/edit', { edits, saved: [SAVED] });
  await form.choose('Blue');
  await form.next();
  await shopper.save();
  assert.deepEqual(rails.stored()[0].tags, []);
});
