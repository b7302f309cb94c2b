// Finds the browsers and says how to start them, for both Playwright and Puppeteer.
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CHROME_NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
    .filter((variable) => process.env[variable])
    .map((variable) => join(process.env[variable], 'Google/Chrome/Application/chrome.exe')),
];

const CHROME_ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  // Chrome refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Keeps Firefox from calling home while the tests run. */
const FIREFOX_PREFS = {
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'browser.safebrowsing.blockedURIs.enabled': false,
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  // Lets a test take focus back with `window.focus()`.
  'dom.disable_window_flip': false,
  'dom.push.connection.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  // Release builds ignore the remote-settings address below, so every name resolves to loopback.
  'network.dns.forceResolve': '127.0.0.1',
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
};

/** The first of these programs that exists, each given by its path or by its name on PATH. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names
    .flatMap((name) => (/[\\/]/.test(name) ? name : folders.map((folder) => join(folder, name))))
    .find((path) => existsSync(path));
}

async function packagedChrome() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome found. Install Chrome or Chromium, or set CHROME_PATH.');
  }
  const { default: chromium } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  // A machine without Chrome often lacks its libraries and fonts too. The package has both,
  // but unpacks the libraries by itself only on AWS Lambda.
  const entry = import.meta.resolve('@sparticuz/chromium');
  const { inflate } = await import(new URL('lambdafs.js', entry));
  const archive = new URL('../../bin/al2023.tar.br', entry);
  const libraries = join(await inflate(fileURLToPath(archive)), 'lib');
  return {
    executablePath,
    // It comes without the helper program that the sandbox needs on many machines.
    args: [...CHROME_ARGS, '--no-sandbox'],
    env: { ...process.env, LD_LIBRARY_PATH: libraries, FONTCONFIG_PATH: join(tmpdir(), 'fonts') },
    isHeadlessShell: true,
  };
}

/**
 * CHROME_PATH, else the system's Chrome, else the packaged one (CHROME_PATH=packaged forces it).
 * The headless shell is a quarter quicker, but has no window and no back-forward cache.
 */
export async function chromeOptions({ needsWholeBrowser = false } = {}) {
  const chosen = process.env.CHROME_PATH;
  if (chosen === 'packaged') return packagedChrome();
  const shell = !chosen && !needsWholeBrowser && findProgram('chromium-headless-shell');
  if (shell) return { executablePath: shell, args: CHROME_ARGS, isHeadlessShell: true };
  const executablePath = chosen ? findProgram(chosen) : findProgram(...CHROME_NAMES);
  if (executablePath) return { executablePath, args: CHROME_ARGS };
  if (chosen) throw new Error(`CHROME_PATH is ${chosen}, which does not exist.`);
  return packagedChrome();
}

export function firefoxOptions() {
  const executablePath = process.env.FIREFOX_PATH
    ? findProgram(process.env.FIREFOX_PATH)
    : findProgram('firefox-esr', 'firefox', '/Applications/Firefox.app/Contents/MacOS/firefox');
  if (!executablePath) throw new Error('No Firefox found. Install it, or set FIREFOX_PATH.');
  return { browser: 'firefox', executablePath, args: [], extraPrefsFirefox: FIREFOX_PREFS };
}
