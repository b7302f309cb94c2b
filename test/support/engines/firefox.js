import { launch as launchFirefox } from 'puppeteer-core';
import { firefoxOptions } from '../browsers.js';
import { Tab } from './tab.js';

const driverOf = (page) => ({
  run: (expression) => page.evaluate(expression),
  goto: (url) => page.goto(url),
  keyboard: page.keyboard,
  mouse: page.mouse,
  bringToFront: () => page.bringToFront(),
  close: () => page.close(),
});

export async function launch() {
  const browser = await launchFirefox(firefoxOptions());
  return {
    close: () => browser.close(),
    async openTab({ viewport = { width: 1280, height: 720 } }, log) {
      const container = await browser.createBrowserContext();
      const context = {
        close: () => container.close(),
        async newPage() {
          const page = await container.newPage();
          page.on('pageerror', (error) => log('error', String(error)));
          page.on('console', (message) => log(message.type(), message.text()));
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
