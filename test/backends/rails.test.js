import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertRows, keepsTheContract, SAVED, TOO_HEAVY } from './contract.js';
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

test('blames row 2 when no other row has changed', async (t) => {
  const { form, shopper } = await rails.open(t, '/orders/1/edit', { saved: [SAVED] });
  await form.next();
  await form.fill('Kilos', '99', { nth: 1 });
  await shopper.submitUntil(TOO_HEAVY);
  await assertRows(shopper, ['A', 'B', 'C'], 'B');
});

test('adds a row beside those that fields_for has drawn', async (t) => {
  const { shopper, form } = await rails.open(t, '/orders/1/rows', { saved: [SAVED] });
  await form.click('Add');
  await form.fill('Article', 'D', { nth: 3 });
  await form.fill('Kilos', '4');
  await shopper.save();
  assert.deepEqual(rails.stored()[0].items, [...SAVED.items, { id: 14, sku: 'D', qty: 4 }]);
});
