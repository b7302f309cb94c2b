import { launch as launchFirefox } from 'puppeteer-core';
import { firefoxOptions } from '../browsers.js';
import { Tab } from './tab.js';

/** Firefox never answers for a script that is still waiting when its page is left. */
function run(page, expression) {
  let timer;
  let abandon;
  const left = new Promise((_, reject) => {
    abandon = () => (timer ??= setTimeout(reject, 1000, new Error('The page has been unloaded.')));
  });
  page.on('domcontentloaded', abandon);
  return Promise.race([page.evaluate(expression), left]).finally(() => {
    clearTimeout(timer);
    page.off('domcontentloaded', abandon);
  });
}

/** Firefox gives an error that has been logged as a handle. */
async function textOf(message) {
  if (!message.text().includes('JSHandle@error')) return message.text();
  const parts = message.args().map((part) => part.evaluate(String).catch(() => ''));
  return (await Promise.all(parts)).join(' ');
}

const driverOf = (page) => ({
  run: (expression) => run(page, expression),
  goto: (url) => page.goto(url),
  keyboard: page.keyboard,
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
        async newPage() {
          const page = await container.newPage();
          page.on('pageerror', (error) => log('error', String(error)));
          page.on('console', async (message) => log(message.type(), await textOf(message)));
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
