// Runs the command from its source, as a process.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

export const PROJECT = fileURLToPath(new URL('../../', import.meta.url));

/** The program, and the arguments that come before the command's own. */
export const COMMAND = [
  process.execPath,
  '--import',
  import.meta.resolve('tsx'),
  join(PROJECT, 'src/cli/main.ts'),
];

/** The runner's own `--import tsx` can't be found from another folder. */
export const ENV = { ...process.env, NODE_OPTIONS: '' };

/** Gives the child process, for a test that talks to it. */
export const start = (args, { cwd = PROJECT, env } = {}) =>
  spawn(COMMAND[0], [...COMMAND.slice(1), ...args], { cwd, env: { ...ENV, ...env } });

/** Gives `{ status, stdout, stderr }` once it has ended. `input` is its standard input. */
export async function run(args, { input, ...settings } = {}) {
  const child = start(args, settings);
  // It may end before it has read all of it.
  child.stdin.on('error', () => {}).end(input);
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { status, stdout, stderr };
}

/** Makes a folder of `{ path: content }` that lasts as long as the test, and gives its path. */
export function folderWith(t, files) {
  const folder = mkdtempSync(join(tmpdir(), 'wf-command-'));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}
