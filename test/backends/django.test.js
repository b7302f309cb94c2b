import assert from 'node:assert/strict';
import { test } from 'node:test';
import { keepsTheContract, SAVED } from './contract.js';
import { isTheRecipe } from './recipe-doc.js';
import { startBackend } from './support/backend.js';
import { needProgram } from './support/programs.js';

const django = await startBackend('django', () => ({
  // Debian's packages are for its own Python, which may not be the first on PATH.
  command: needProgram(
    ['/usr/bin/python3', 'python3'],
    ['-c', 'import django'],
    'Django (Debian: python3-django)',
  ),
  args: ['-B', 'server.py'],
}));

keepsTheContract(django);
isTheRecipe(django, 'Django', ['shop/templates/order.dtl', 'shop/forms.py', 'shop/views.py']);

test('tells the author of a file field with no enctype, as Django drops the file', async (t) => {
  const edits = [() => document.querySelector('form').removeAttribute('enctype')];
  const { form, shopper, errors } = await django.open(t, '/orders/1/edit', {
    edits,
    saved: [SAVED],
  });
  await form.next();
  await shopper.attachReceipt();
  await shopper.save();
  assert.deepEqual(django.stored(), [SAVED]);
  assert.match(errors.join('\n'), /multipart/);
});
