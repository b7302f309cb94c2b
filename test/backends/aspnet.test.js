import assert from 'node:assert/strict';
import { join } from 'node:path';
import { testInChromium } from '../support/page.js';
import { keepsTheContract, SAVED } from './contract.js';
import { isTheRecipe } from './recipe-doc.js';
import { folderOf, startBackend } from './support/backend.js';
import { build, findDotnet } from './support/dotnet.js';

const aspnet = await startBackend('aspnet', () => {
  const command = findDotnet();
  const args = [join(build(command, folderOf('aspnet')), 'Shop.dll')];
  return { command, args, env: { ASPNETCORE_ENVIRONMENT: 'Production' } };
});

keepsTheContract(aspnet);
isTheRecipe(aspnet, 'ASP.NET Core', ['Views/Order.cshtml', 'Order.cs', 'OrdersController.cs']);

// These show the server's reasons for the recipe's markup, so one engine is enough.

testInChromium('would bind 7.25 as 725 if __Invariant were not posted', async (t) => {
  const edits = [
    () => addEventListener('formdata', ({ formData }) => formData.delete('__Invariant')),
  ];
  const saved = [{ ...SAVED, items: [SAVED.items[0]] }];
  const { form, shopper } = await aspnet.open(t, '/orders/1/edit', { edits, saved });
  await form.next();
  await shopper.save();
  assert.equal(aspnet.stored()[0].price, 725);
});

testInChromium('would refuse the "on" of a checkbox with no value', async (t) => {
  const edits = [() => document.querySelector('[type=checkbox]').removeAttribute('value')];
  const { form, shopper } = await aspnet.open(t, '/orders/1/edit', { edits, saved: [SAVED] });
  await form.next();
  await shopper.submitUntil(/'on' is not valid/);
  assert.match(await form.description('Gift'), /'on' is not valid/);
});
