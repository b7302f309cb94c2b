// Opens each engine in a real window, which Orca can see. Both give `goto` and `evaluate`.
import { launch } from 'puppeteer-core';
import { chromeOptions, firefoxOptions } from '../../support/browsers.js';

const OPTIONS = {
  async chromium() {
    const { executablePath, args } = await chromeOptions({ needsWholeBrowser: true });
    return { executablePath, args: [...args, '--force-renderer-accessibility', '--kiosk'] };
  },
  firefox() {
    const { extraPrefsFirefox, ...options } = firefoxOptions();
    // A driven Firefox otherwise only pretends to have the focus.
    const prefs = { ...extraPrefsFirefox, 'focusmanager.testmode': false };
    return { ...options, args: ['--kiosk'], extraPrefsFirefox: prefs };
  },
};

export async function openWindow(engine, env) {
  if (!OPTIONS[engine]) throw new Error('Orca is run with chromium and firefox only.');
  const options = await OPTIONS[engine]();
  const browser = await launch({ ...options, env, headless: false, defaultViewport: null });
  const [page] = await browser.pages();
  return { page, close: () => browser.close() };
}
