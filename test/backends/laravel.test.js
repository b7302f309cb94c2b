import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { testInChromium } from '../support/page.js';
import { keepsTheContract, SAVED } from './contract.js';
import { isTheRecipe } from './recipe-doc.js';
import { startBackend } from './support/backend.js';
import { needProgram } from './support/programs.js';

const laravel = await startBackend('laravel', (port) => ({
  command: needProgram(
    ['php'],
    ['-r', 'require "Illuminate/autoload.php"; new PDO("sqlite::memory:");'],
    'Laravel (Debian: php-cli, php-laravel-framework, php-sqlite3)',
  ),
  args: ['-S', `127.0.0.1:${port}`, 'server.php'],
  env: { APP_KEY: randomBytes(16).toString('hex') },
}));

keepsTheContract(laravel);
isTheRecipe(laravel, 'Laravel', ['views/order.blade.php', 'OrderController.php', 'Handler.php']);

// These show the server's reasons for the recipe's markup, so one engine is enough.

testInChromium('would get only the last tag if their name had no []', async (t) => {
  const edits = [() => document.querySelector('wf-choice').setAttribute('name', 'tags')];
  const { form, shopper } = await laravel.open(t, '/orders/1/edit', { edits, saved: [SAVED] });
  await form.choose('Blue');
  await form.next();
  await shopper.submitUntil(/must be an array/);
  // The page is drawn again from what PHP has read.
  assert.deepEqual([await form.value('Red'), await form.value('Blue')], [false, true]);
});

testInChromium('would refuse the "on" of a checkbox with no value', async (t) => {
  const edits = [() => document.querySelector('[type=checkbox]').removeAttribute('value')];
  const { form, shopper } = await laravel.open(t, '/orders/1/edit', { edits, saved: [SAVED] });
  await form.next();
  await shopper.submitUntil(/true or false/);
  assert.match(await form.description('Gift'), /true or false/);
});
