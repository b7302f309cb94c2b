import { launch as launchFirefox } from 'puppeteer-core';
import { firefoxOptions } from '../browsers.js';
import { runUnlessLeft } from './leaving.js';
import { Tab } from './tab.js';

/** Runs in the page. Firefox's driver would tell nothing of an error object that is logged. */
function logErrorsAsText() {
  const { error } = console;
  console.error = (...parts) => error(...parts.map((it) => (it instanceof Error ? `${it}` : it)));
}

/** The driver knows the space bar only by its character. */
const keyFor = (key) => (key === 'Space' ? ' ' : key);

/** By page. Firefox runs a script that has had no reply again in each document that its tab loads. */
const unanswered = new WeakMap();

async function evaluate(page, script) {
  unanswered.set(page, (unanswered.get(page) ?? 0) + 1);
  const reply = await page.evaluate(script);
  unanswered.set(page, unanswered.get(page) - 1);
  return reply;
}

const driverOf = (page) => ({
  run: (expression) => runUnlessLeft(expression, (script) => evaluate(page, script)),
  goto: (url) => page.goto(url),
  keyboard: {
    type: (text) => page.keyboard.type(text),
    down: (key) => page.keyboard.down(keyFor(key)),
    up: (key) => page.keyboard.up(keyFor(key)),
    press: (key) => page.keyboard.press(keyFor(key)),
  },
  mouse: page.mouse,
  bringToFront: () => page.bringToFront(),
  close: () => page.close(),
});

export async function launch() {
  const browser = await launchFirefox({ ...firefoxOptions(), protocolTimeout: 30_000 });
  return {
    close: () => browser.close(),
    async openTab({ viewport = { width: 1280, height: 720 } }, log) {
      const container = await browser.createBrowserContext();
      const context = {
        close: () => container.close(),
        async empty() {
          const [page, another] = await container.pages();
          if (another || unanswered.get(page)) return false;
          await page.goto('about:blank');
          await container.deleteCookie(...(await container.cookies()));
          return true;
        },
        async newPage() {
          const page = await container.newPage();
          page.on('pageerror', (error) => log('error', String(error)));
          page.on('console', (message) => log(message.type(), message.text()));
          await page.evaluateOnNewDocument(logErrorsAsText);
          await page.setViewport(viewport);
          // A new tab leaves focus in the address bar, and then fires no focus events.
          await page.bringToFront();
          return new Tab(driverOf(page), context);
        },
      };
      return context.newPage();
    },
  };
}
