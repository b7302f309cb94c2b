import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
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
  await form.choose('I have a team');
  await form.next();
  await form.fill('Seats', '1');
  await form.next();
  await form.waitForText('Enter 2 or more.');
  await form.fill('Seats', '5');
  await form.next();
  await form.waitForText('I have a team Yes');
  await form.submit();

  await form.waitForText('The server received this');
  const entries = [
    ['email', 'ada@example.com'],
    ['team', 'on'],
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
  await form.next();
  await form.waitForText('I have a team No');
  assert.doesNotMatch(await form.visibleText(), /Your team/);
  assert.deepEqual(errors, []);
});

test('the README’s five lines refuse a team with no seats', (t) => {
  const [, code] = /```js\n([^]*?)```/.exec(readme);
  assert.equal(code.split('\n').filter(Boolean).length, 5);
  // As in a clone, where the package can import itself by name.
  const clone = mkdtempSync(join(tmpdir(), 'wf-readme-'));
  t.after(() => rmSync(clone, { recursive: true }));
  cpSync(new URL('package.json', ROOT), join(clone, 'package.json'));
  symlinkSync(new URL('dist', ROOT), join(clone, 'dist'));
  mkdirSync(join(clone, 'demo'));
  writeFileSync(join(clone, 'demo/try.html'), markup);
  const run = (source) => {
    writeFileSync(join(clone, 'try.js'), source);
    return execFileSync(process.execPath, ['try.js'], { cwd: clone, encoding: 'utf8' }).trim();
  };

  assert.equal(run(code), "false { seats: [ 'Enter an answer.' ] }");
  assert.ok(code.includes(`// ${run(code)}`));
  assert.equal(run(code.replace('team=on', 'team=on&seats=2')), 'true {}');
});

test('every file that the README links to exists', () => {
  const paths = [...readme.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, path]) => path);
  assert.ok(paths.includes('docs/api.md'));
  assert.deepEqual(
    paths.filter((path) => !existsSync(new URL(path, ROOT))),
    [],
  );
});
