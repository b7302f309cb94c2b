// What the playground stores, sends and opens, which each engine does in its own way.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fromFragment, toFragment } from '../../demo/playground/link.js';
import { urlOf } from '../support/page.js';
import { formOf, openPlayground } from './playground-support.js';

const NAME = formOf('<wf-input name="name" label="Naïve 名前" remote="/free" required></wf-input>');

test('a link’s form runs in its sandbox, keeps its answer over an edit, and is judged', async (t) => {
  const probe = `<script>
    try { parent.document; } catch { alert('kept out'); }
    addEventListener('click', () => document.querySelector('input').focus());
    addEventListener('focusin', () => alert('in the field'));
    addEventListener('wf-submit', () => alert('sent'));
  </script>`;
  const { page, server, shows, rerun, append } = await openPlayground(t, { source: probe + NAME });
  // The other engines' drivers can't look into the frame, so its script says what happens there.
  async function enterField() {
    await page.click('iframe');
    await shows('#remarks', /in the field/);
  }
  await shows('#remarks', /kept out/);
  await shows('#verdict', /name\s+Enter an answer/);

  await enterField();
  await page.keyboard.type('Ada');
  await shows('#headline', /accepts/);
  await rerun(() => append('Hi'));
  await rerun(() => page.keyboard.type('!'));
  await shows('.cm-content', /Hi!\s*$/);
  await shows('#value', /"name": "Ada"/);

  await enterField();
  await page.keyboard.press('Enter');
  await shows('#remarks', /every answer passes that check\.\s+Alert: sent/);
  assert.deepEqual([...server.requestsTo('/free'), ...server.requestsTo('/join')], []);
  await shows('#value', /"name": "Ada"/);
});

test('an edit outlasts a reload and a cut link, and goes into a link that opens', async (t) => {
  const { page, errors, shows, append } = await openPlayground(t, { source: NAME });
  await append(' Mine');
  await page.reload();
  await shows('.cm-content', /名前[^]*Mine/);

  await page.press('#share', 'Enter');
  await shows('#copied', /link/);
  const { hash } = new URL(await page.$eval('#link', ({ value }) => value));
  assert.equal(await fromFragment(hash), `${NAME} Mine`);
  await page.keyboard.press('Escape');

  const follow = (fragment) => page.evaluate((it) => void (location.hash = it), fragment);
  await follow(hash.slice(0, -3));
  await shows('#status', /damaged or cut short/);
  await page.reload();
  await shows('#status', /damaged or cut short/);
  await shows('.cm-content', /Mine/);

  await follow(await toFragment(formOf('<wf-input name="theirs" label="Theirs"></wf-input>')));
  await shows('#value', /theirs/);
  await page.press('#undo', 'Enter');
  await shows('.cm-content', /Mine/);
  assert.doesNotMatch(await urlOf(page), /#/);
  assert.deepEqual(errors, []);
});
