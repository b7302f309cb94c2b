import { setTimeout as delay } from 'node:timers/promises';
import { until } from '../until.js';
import { tapConsole } from './console-tap.js';
import { Tab } from './tab.js';
import { WebKitSession } from './webkit-session.js';

/** WebKitGTK counts clicks by time and place alone, so a quick second one waits this out. */
const DOUBLE_CLICK_TIME = 450;

const IS_BLANK = `location.href === 'about:blank' && document.readyState === 'complete'`;

export async function launch() {
  const session = await new WebKitSession().start();
  const home = await session.send('GET', '/window');
  let front = home;
  let lastClick = { at: 0 };

  async function turnTo(handle) {
    if (handle !== front) await session.send('POST', '/window', { handle: (front = handle) });
  }

  async function click(x, y, how) {
    if (Math.hypot(x - lastClick.x, y - lastClick.y) < 10)
      await delay(Math.max(0, lastClick.at + DOUBLE_CLICK_TIME - performance.now()));
    await session.mouse.click(x, y, how);
    lastClick = { x, y, at: performance.now() };
  }

  function driverOf(handle, log) {
    const inTab =
      (work) =>
      async (...args) => {
        await turnTo(handle);
        return work(...args);
      };
    const keys = Object.entries(session.keyboard).map(([name, work]) => [name, inTab(work)]);
    return {
      run: inTab(async (expression) => {
        const withLog = `${expression}.then((reply) => [reply, (${tapConsole})()])`;
        const [reply, logged = []] = (await session.evaluate(withLog)) ?? [];
        for (const entry of logged) log(...entry);
        return reply;
      }),
      goto: inTab((url) => session.send('POST', '/url', { url })),
      keyboard: Object.fromEntries(keys),
      mouse: { click: inTab(click) },
      bringToFront: () => turnTo(handle),
      close: inTab(() => session.send('DELETE', '/window')),
    };
  }

  return {
    close: () => session.stop(),
    async openTab({ viewport = { width: 1280, height: 720 } }, log) {
      const context = {
        async newPage() {
          const { handle } = await session.send('POST', '/window/new', { type: 'window' });
          await turnTo(handle);
          await session.setViewport(viewport);
          return new Tab(driverOf(handle, log), context);
        },
        async empty() {
          if ((await session.send('GET', '/window/handles')).length !== 2) return false;
          await session.send('DELETE', '/cookie');
          await session.send('POST', '/url', { url: 'about:blank' });
          return until(() => session.evaluate(IS_BLANK).catch(() => false), 'a blank page', 2000);
        },
        // Each test's server has a port, and so storage, of its own. Only cookies are shared.
        async close() {
          for (const handle of await session.send('GET', '/window/handles')) {
            if (handle === home) continue;
            await turnTo(handle);
            await session.send('DELETE', '/cookie').catch(() => {});
            await session.send('DELETE', '/window');
          }
          await turnTo(home);
        },
      };
      return context.newPage();
    },
  };
}
