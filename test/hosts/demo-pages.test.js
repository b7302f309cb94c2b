import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readServed } from '../../demo/backend/files.js';
import { FORMS } from '../../demo/backend/forms.js';
import { startDemo } from '../../demo/server.js';
import { openExample } from '../pages/demo-support.js';
import { axeViolations, until, visit } from '../support/page.js';
import { assertQuietConsole } from './app-page.js';
import { rulesOnPath } from './demo-rules.js';

for (const name of ['react', 'vue']) {
  test(`the ${name} demo books seats for a team`, async (t) => {
    const posts = [];
    const demo = await startDemo({ onPost: (post) => posts.push(post) });
    t.after(() => demo.close());
    const opened = await visit(t, `${demo.url}/examples/${name}.html`, { reducedMotion: 'reduce' });
    const { form, page } = opened;
    await form.fill('Name', 'Ada');
    await form.choose('My team');
    await form.next();
    await form.fill('Seats', '3');
    await form.waitForText('Total: €360');
    await form.next();
    await form.fill('Verification code', '1');
    await form.next();
    await form.waitForText('That code is not right.');
    assert.deepEqual(await axeViolations(page), []);
    await form.fill('Verification code', '123456');
    await form.next();
    await form.submit();
    const { entries } = await until(() => posts[0]);
    assert.deepEqual(Object.fromEntries(entries), {
      name: 'Ada',
      party: 'team',
      seats: '3',
      code: '123456',
    });
    await form.waitForText('The server received this');
    assertQuietConsole(opened);
  });
}

// Where a script has an example's fields or rules, the demo's server reads a twin in plain HTML.
for (const [name, action, branch, answers, inScript = {}] of [
  ['react', '/workshop', 'party', ['solo', 'team']],
  ['vue', '/workshop', 'party', ['solo', 'team']],
  ['jquery', '/club', 'sport', ['climbing', 'rowing', 'running']],
  // Its component's validate() asks for a goal.
  ['signup-lit', '/signup', 'use', ['solo', 'team'], { 'goals[]': { required: 'true' } }],
]) {
  test(`the server's HTML for the ${name} demo has its fields, rules and branches`, async (t) => {
    const { page } = await openExample(t, name);
    await page.locator(`[name=${branch}]`).first().waitFor({ state: 'attached' });
    const twin = String(await readServed(FORMS[action].html));
    await page.evaluate((html) => {
      const { forms } = new DOMParser().parseFromString(html, 'text/html');
      document.body.append(document.importNode(forms[0], true));
    }, twin);
    for (const answer of answers) {
      const drawn = await page.evaluate(rulesOnPath, { nth: 0, branch, answer });
      for (const field in inScript) Object.assign(drawn[field], inScript[field]);
      assert.ok(drawn[branch].options.includes(answer));
      assert.deepEqual(await page.evaluate(rulesOnPath, { nth: 1, branch, answer }), drawn);
    }
  });
}
