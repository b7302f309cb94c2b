import { chromium } from 'playwright-core';
import { chromeOptions } from '../browsers.js';

export async function launch() {
  const { executablePath, args, env } = await chromeOptions();
  const browser = await chromium.launch({ executablePath, args, env });
  return {
    close: () => browser.close(),
    async openTab(options, log) {
      const context = await browser.newContext({ locale: 'en-US', ...options });
      context.setDefaultTimeout(10_000);
      const page = await context.newPage();
      page.on('pageerror', (error) => log('error', String(error)));
      page.on('console', (message) => log(message.type(), message.text()));
      return page;
    },
  };
}
