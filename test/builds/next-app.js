// The Next.js recipe of docs/frameworks.md, as a production build.
import { spawn } from 'node:child_process';
import { tapConsole } from '../support/engines/console-tap.js';
import { freePort } from '../support/free-port.js';
import { recipe } from '../support/recipe.js';
import { until } from '../support/until.js';
import { cachedBuild, run, tool } from './cached-build.js';

const NEXT = tool('next/dist/bin/next');
const env = { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' };

export const buildNext = () =>
  cachedBuild(
    'next',
    {
      'app/signup/steps.jsx': recipe('Next.js', 0),
      'app/signup/page.jsx': recipe('Next.js', 1),
      'app/signup/actions.jsx': recipe('Next.js', 2),
      // Only WebKit's tests read the console this way. Elsewhere it would hide errors from the driver.
      'console-tap.js': `export const CONSOLE_TAP = ${JSON.stringify(
        `if (!/Chrome|Firefox/.test(navigator.userAgent)) (${tapConsole})()`,
      )};`,
    },
    (cwd) => run([NEXT, 'build'], { cwd, env }),
  );

/** Runs `next start`. Its Server Action posts each account to `accountsUrl`. */
export async function startNext(accountsUrl) {
  const cwd = await buildNext();
  const port = await freePort();
  const server = spawn(process.execPath, [NEXT, 'start', '-H', '127.0.0.1', '-p', port], {
    cwd,
    env: { ...env, ACCOUNTS_URL: accountsUrl },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const stop = () => server.kill('SIGKILL');
  process.once('exit', stop);
  const url = `http://127.0.0.1:${port}`;
  await until(() => fetch(url).then(Boolean, () => false), 'next start', 60_000);
  return { url, stop };
}
