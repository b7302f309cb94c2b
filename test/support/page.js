// For tests that run in Node and drive whole pages, in the engine that TEST_ENGINE names.
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { readPage } from './read-page.js';
import { htmlPage, startServer } from './server.js';
import { takeTab } from './tabs.js';
import { until } from './until.js';
import { User } from './user.js';

export { htmlPage, startServer, until };

export const ENGINE = process.env.TEST_ENGINE ?? 'chromium';

/** For a test that needs what only Chromium's driver has, such as a fake clock or a PDF. */
export const testInChromium = ENGINE === 'chromium' ? test : () => {};

/** For a test that acts while a navigation is unanswered, when WebKit's driver takes no command. */
export const testWhileLeaving = ENGINE === 'webkit' ? () => {} : test;

/** For cases that differ in nothing that an engine does: all in Chromium, and the first in the others. */
export const variantsOf = (cases) => (ENGINE === 'chromium' ? cases : cases.slice(0, 1));

/** One browser serves all the tests of a file. */
let launching;
after(async () => (await launching)?.close());

const launch = async () => (await import(`./engines/${ENGINE}.js`)).launch();

/** Waits for a request that is made after all that the page has asked for so far. */
export const atRest = (page) =>
  // WebKit drops a fetch when a form is sent.
  until(() =>
    page.evaluate(() => fetch('/favicon.ico', { cache: 'no-store' }).then(Boolean, () => false)),
  );

export const urlOf = (page) => page.evaluate(() => location.href);

/** A user who sees the whole of a page, or what is under an element handle. */
export function userOf(page, root) {
  async function ask(question, ...args) {
    try {
      return await page.evaluate(readPage, { root, question, args });
    } catch (error) {
      if (root || !/context was destroyed/.test(error.message)) throw error;
      // The last action left the page, so ask the one that it led to.
      await page.waitForLoadState('domcontentloaded');
      return ask(question, ...args);
    }
  }
  return new User({
    ask,
    element: (target) =>
      page.evaluateHandle(readPage, { root, question: 'element', args: [target] }),
    click: ([x, y]) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    press: (key) => page.keyboard.press(key),
  });
}

/**
 * Opens a URL in a fresh browser context, until test `t` ends. `options` are Playwright's, for
 * the context; the other engines take only `viewport`. With `isNewOrigin`, no earlier test has
 * stored anything for the URL, so those engines may use a tab again.
 * `errors` collects console errors and uncaught exceptions; `warnings`, warnings.
 */
export async function visit(t, url, { isNewOrigin, ...options } = {}) {
  const browser = await (launching ??= launch());
  const errors = [];
  const warnings = [];
  const { page, release } = await takeTab(browser, options, isNewOrigin, (level, text) => {
    if (level === 'error') errors.push(text);
    if (level.startsWith('warn')) warnings.push(text);
  });
  // Closing has been seen to hang when a test ends in mid-navigation. The browser's own close follows.
  t.after(() => Promise.race([release(), delay(5000, undefined, { ref: false })]));
  await page.goto(url);
  return { page, form: userOf(page), errors, warnings };
}

/**
 * Starts a server and visits `path` on it, until test `t` ends. The page at / is `html`, or
 * `body` inside a page that loads dist/wf.js. Other options go to the browser context.
 */
export async function openPage(t, { body, html, routes, folders, path = '/', ...options }) {
  const home = html ?? (body && htmlPage(body));
  const server = await startServer({ routes: { '/': home, ...routes }, folders });
  try {
    return { server, ...(await visit(t, server.url + path, { ...options, isNewOrigin: true })) };
  } finally {
    // Last, because a hook that throws keeps the later ones from running.
    t.after(() => server.close());
  }
}

/** What axe finds wrong with the page now, one line for each rule and element. */
export async function axeViolations(page, options = {}) {
  await page.evaluate(readFileSync(new URL(import.meta.resolve('axe-core/axe.min.js')), 'utf8'));
  const { violations } = await page.evaluate((given) => globalThis.axe.run(given), options);
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}
