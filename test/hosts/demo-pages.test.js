import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startDemo } from '../../demo/server.js';
import { axeViolations, until, visit } from '../support/page.js';
import { assertQuietConsole } from './app-page.js';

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
    assertQuietConsole(opened);
  });
}
