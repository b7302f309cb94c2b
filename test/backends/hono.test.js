import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { testInChromium } from '../support/page.js';
import { recipe } from '../support/recipe.js';
import { isTheRecipe } from './recipe-doc.js';
import { accountsOf, judgesByTheHtml, TEAM } from './signup-contract.js';
import { startBackend } from './support/backend.js';
import { nodeApp } from './support/node-app.js';

const hono = await startBackend('hono', nodeApp);

judgesByTheHtml(hono, ({ issues }) =>
  Object.fromEntries(issues.map(({ path, message }) => [path.join('.'), [message]])),
);
isTheRecipe(hono, 'Hono', ['signup.js']);

testInChromium('judges a JSON value by the same form', async () => {
  const post = (value) =>
    fetch(`${hono.url}/api/signup`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(value),
    });
  const refused = await post({ ...TEAM, seats: 1, guests: [{ name: 'Zoë' }, {}] });
  assert.equal(refused.status, 422);
  assert.deepEqual(await refused.json(), {
    issues: [
      { message: 'Enter 2 or more.', path: ['seats'] },
      { message: 'Enter an answer.', path: ['guests', 1, 'name'] },
    ],
  });
  assert.equal((await post({ ...TEAM, total: 1, admin: true })).status, 204);
  assert.deepEqual(await accountsOf(hono), [TEAM]);
});

testInChromium('the docs show the very form that the apps share', () => {
  const html = readFileSync(new URL('signup.html', import.meta.url), 'utf8');
  assert.equal(recipe("Validating by the form's HTML", 0, 'recipes'), html);
});
