import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { visit } from '../support/page.js';
import { openExample } from './demo-support.js';

const ROOT = new URL('../../', import.meta.url);
const readme = readFileSync(new URL('README.md', ROOT), 'utf8');
const [, markup] = /```html\n([^]*?)```/.exec(readme);

test('the README’s markup posts its answers when the demo serves it', async (t) => {
  const { page, form, url, posts, errors, warnings } = await openExample(t, 'signup');
  // This stands in for saving demo/try.html, which may be the reader's own file.
  await page.route('**/try.html', (route) =>
    route.fulfill({ contentType: 'text/html', body: markup }),
  );
  await page.goto(`${url}/try.html`);

  await form.fill('Email', 'ada@example.com');
  await form.choose('My team');
  await form.next();
  await form.fill('Seats', '1');
  await form.next();
  await form.waitForText('Enter 2 or more.');
  await form.fill('Seats', '5');
  await form.next();
  await form.waitForText('Plan My team');
  await form.submit();

  await form.waitForText('The server received this');
  const entries = [
    ['email', 'ada@example.com'],
    ['plan', 'team'],
    ['seats', '5'],
  ];
  assert.deepEqual(posts, [{ path: '/join', entries }]);
  assert.deepEqual([...errors, ...warnings], []);
});

test('the README’s markup runs from a file beside a copy of dist/wf.js', async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'wf-readme-'));
  t.after(() => rmSync(folder, { recursive: true }));
  cpSync(new URL('dist/wf.js', ROOT), join(folder, 'dist/wf.js'));
  writeFileSync(join(folder, 'try.html'), markup);
  const { form, errors } = await visit(t, pathToFileURL(join(folder, 'try.html')).href);

  await form.fill('Email', 'ada@example.com');
  await form.choose('Just me');
  await form.next();
  await form.waitForText('Plan Just me');
  assert.doesNotMatch(await form.visibleText(), /Your team/);
  assert.deepEqual(errors, []);
});

test('every file that the README links to exists', () => {
  const paths = [...readme.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, path]) => path);
  assert.ok(paths.includes('docs/api.md'));
  assert.deepEqual(
    paths.filter((path) => !existsSync(new URL(path, ROOT))),
    [],
  );
});
