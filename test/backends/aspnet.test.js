import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { keepsTheContract, SAVED } from './contract.js';
import { folderOf, startBackend } from './support/backend.js';
import { build, findDotnet } from './support/dotnet.js';

const aspnet = await startBackend('aspnet', () => {
  const command = findDotnet();
  const args = [join(build(command, folderOf('aspnet')), 'Shop.dll')];
  return { command, args, env: { ASPNETCORE_ENVIRONMENT: 'Production' } };
});

keepsTheContract(aspnet);

// This shows that the contract's decimals really meet a German culture.
test('would bind 7.25 as 725 if __Invariant were not posted', async (t) => {
  const edits = [
    () => addEventListener('formdata', ({ formData }) => formData.delete('__Invariant')),
  ];
  const saved = [{ ...SAVED, items: [SAVED.items[0]] }];
  const { form, shopper } = await aspnet.open(t, '/orders/1/edit', { edits, saved });
  await form.next();
  await shopper.save();
  assert.equal(aspnet.stored()[0].price, 725);
});
