import { chromium } from 'playwright-core';
import { chromeOptions } from '../browsers.js';

const DISABLED_FEATURES = [
  // Each test's window would start three more processes for these, a third of a short test's time.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'SpareRendererForSitePerProcess',
  // The flag replaces Playwright's own, so these repeat what it needs, and what would call home.
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
];

export async function launch() {
  const { executablePath, args, env } = await chromeOptions();
  const browser = await chromium.launch({
    executablePath,
    env,
    args: [...args, `--disable-features=${DISABLED_FEATURES}`],
  });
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
