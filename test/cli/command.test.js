// The command as a process. Starting one is slow, so each shows as much as it can.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { COMMAND, ENV, folderWith, PROJECT, run, start } from './support.js';

const RIGHT = '<wf-input name="a" label="A"></wf-input>';
const WRONG = '<p>\r\n\t<wf-input name="a" label="A" hnit="B"></wf-input>';

test('help and the version are results, and a wrong command is status 2', async () => {
  const [help, version, wrong] = await Promise.all(
    [['--help'], ['-v'], ['chekc']].map((args) => run(args)),
  );
  assert.match(help.stdout, /^Usage: workflow-elements <command>[^]*\n {2}check +Finds/);
  const { version: number } = JSON.parse(readFileSync(join(PROJECT, 'package.json')));
  assert.deepEqual([help.status, version], [0, { status: 0, stdout: `${number}\n`, stderr: '' }]);
  assert.deepEqual(wrong, {
    status: 2,
    stdout: '',
    stderr: 'workflow-elements: There is no command "chekc". Did you mean check?\n',
  });
});

test('check is 0 with no finding, and 1 with any, which it shows without colour', async (t) => {
  const cwd = folderWith(t, { 'right.html': RIGHT, 'wrong.html': WRONG });
  const [right, wrong] = await Promise.all(
    ['right.html', '.'].map((path) => run(['check', path], { cwd })),
  );
  assert.deepEqual(right, { status: 0, stdout: '', stderr: '0 findings in 1 file.\n' });
  assert.deepEqual(wrong, {
    status: 1,
    stdout: `wrong.html:2:31: error: <wf-input> has no attribute "hnit". Did you mean "hint"? [unknown-attribute]
  2 |   <wf-input name="a" label="A" hnit="B"></wf-input>
    |                                ^^^^

`,
    stderr: '1 finding in 2 files.\n',
  });
});

test("check walks folders, checks each file once, and goes on after one it can't read", async (t) => {
  const cwd = folderWith(t, {
    'app/views/a.blade.php': WRONG,
    'app/B.HTM': Buffer.from(`\ufeff${WRONG}`, 'utf16le'),
    'app/node_modules/c.html': WRONG,
    'app/.git/d.html': WRONG,
    'app/e.jsx': WRONG,
  });
  symlinkSync(cwd, join(cwd, 'app/loop'));
  const args = ['check', 'gone.html', 'app', 'app/B.HTM', 'app/e.jsx', '--format=json'];
  const { status, stdout, stderr } = await run(args, { cwd });
  const finding = {
    line: 2,
    column: 31,
    rule: 'unknown-attribute',
    severity: 'error',
    message: '<wf-input> has no attribute "hnit". Did you mean "hint"?',
  };
  assert.deepEqual(JSON.parse(stdout), [
    { file: 'app/B.HTM', ...finding },
    { file: 'app/views/a.blade.php', ...finding },
  ]);
  assert.match(stderr, /^.*gone\.html: there is no such file or folder\.\n.*e\.jsx: .*\n$/);
  assert.equal(status, 2);
});

test('a pipe gets all of a long result, and one that closes early is no error', async (t) => {
  const cwd = folderWith(t, { 'long.html': '<wf-nope></wf-nope>\n'.repeat(2000) });
  const early = start(['check', 'long.html'], { cwd });
  early.stdout.once('data', () => early.stdout.destroy());
  const [whole, stderr, [status]] = await Promise.all([
    run(['check', 'long.html', '--format', 'json'], { cwd }),
    text(early.stderr),
    once(early, 'close'),
  ]);
  assert.equal(JSON.parse(whole.stdout).length, 2000);
  assert.doesNotMatch(stderr, /EPIPE|workflow-elements:/);
  assert.equal(status, 1);
});

// Other systems' `script` takes other arguments.
test(
  'a terminal gets colour, unless NO_COLOR is set',
  { skip: process.platform !== 'linux' },
  async (t) => {
    const cwd = folderWith(t, { 'wrong.html': WRONG });
    const line = [...COMMAND, 'check', '.'].map((word) => `'${word}'`).join(' ');
    const onTerminal = (NO_COLOR) =>
      promisify(execFile)('script', ['-qc', `${line} || true`, '/dev/null'], {
        cwd,
        env: { ...ENV, TERM: 'xterm', NO_COLOR },
      });
    const [coloured, plain] = await Promise.all(['', '1'].map(onTerminal));
    assert.ok(coloured.stdout.includes('\x1b[31m^^^^\x1b[0m'), coloured.stdout);
    assert.ok(plain.stdout.includes('^^^^') && !plain.stdout.includes('\x1b'), plain.stdout);
  },
);
