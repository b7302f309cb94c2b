import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { testInChromium } from '../support/page.js';
import { keepsTheContract, SAVED } from './contract.js';
import { isTheRecipe } from './recipe-doc.js';
import { accountsOf, judgesByTheHtml, postByHand } from './signup-contract.js';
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
  env: {
    NODE: process.execPath,
    KIT_COMMAND: fileURLToPath(new URL('../../dist/esm/cli/main.js', import.meta.url)),
  },
}));

judgesByTheHtml(django);
keepsTheContract(django);
isTheRecipe(django, 'Django', [
  'shop/validator.py',
  'shop/signup.py',
  'shop/templates/order.dtl',
  'shop/forms.py',
  'shop/views.py',
]);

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

const validatorPid = async () => Number(await (await fetch(`${django.url}/validator-pid`)).text());

/** Posts at once, every other time with too few seats, and asserts that each got its own verdict. */
async function postTogether(count) {
  const seats = Array.from({ length: count }, (_, index) => (index % 2 ? index + 1 : 1));
  const team = 'email=a@example.com&plan=team&guests[0][name]=A';
  const replies = await Promise.all(seats.map((it) => postByHand(django, `${team}&seats=${it}`)));
  assert.deepEqual(
    replies.map(({ status }) => status),
    seats.map((it) => (it > 1 ? 204 : 422)),
  );
  assert.deepEqual(
    (await accountsOf(django)).map((account) => account.seats).sort((a, b) => a - b),
    seats.filter((it) => it > 1),
  );
}

testInChromium('one validator serves all threads, and another starts when it dies', async () => {
  await postTogether(2);
  const first = await validatorPid();
  await postTogether(10);
  assert.equal(await validatorPid(), first);

  process.kill(first, 'SIGKILL');
  await postTogether(10);
  assert.notEqual(await validatorPid(), first);
});
