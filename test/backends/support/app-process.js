// Runs one app on a free loopback port, with an empty database in a temporary folder.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '../../support/free-port.js';
import { until } from '../../support/until.js';
import { Database } from './database.js';

/** In milliseconds. */
const TIME_TO_START = 60_000;

/** `launch(port)` gives `{ command, args, env }`, which is run in the folder `cwd`. */
export async function startApp(launch, cwd, kitUrl) {
  const port = await freePort();
  const { command, args, env } = launch(port);
  const folder = mkdtempSync(join(tmpdir(), 'wf-backend-'));
  const path = join(folder, 'shop.sqlite3');
  const database = new Database(path);
  const child = spawn(command, args, {
    cwd,
    env: { ...process.env, ...env, PORT: port, DATABASE: path, KIT_URL: kitUrl, TMPDIR: folder },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const closed = once(child, 'close');
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text));

  function kill() {
    child.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
  // For a run that is cut short, and so never calls `stop`.
  process.once('exit', kill);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

  async function stop() {
    database.close();
    kill();
    await closed;
  }

  const url = `http://127.0.0.1:${port}`;
  try {
    const reply = await until(
      () => child.exitCode !== null || fetch(`${url}/version`).catch(() => false),
      () => `${command} to answer:\n${log}`,
      TIME_TO_START,
    );
    if (!reply.ok) throw new Error(`${command} failed to start:\n${log}`);
    return { url, database, stop, version: await reply.text(), log: () => log };
  } catch (error) {
    await stop();
    throw error;
  }
}
