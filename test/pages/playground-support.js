// What the playground's tests share: a static host that has it under a sub-path, and ways to read it.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { playgroundFiles } from '../../demo/playground/build.js';
import { toFragment } from '../../demo/playground/link.js';
import { openPage, until, userOf } from '../support/page.js';
import { Keyboard } from './demo-support.js';

const SITE = '/some/where/';
export const PLAYGROUND = `${SITE}playground/`;

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const asFile = (text) => new Response(text, { headers: { 'content-type': 'text/javascript' } });

const folders = { [`${SITE}dist/`]: inProject('dist'), [SITE]: inProject('demo') };
const routes = {
  [PLAYGROUND]: readFileSync(inProject('demo/playground/index.html'), 'utf8'),
  ...Object.fromEntries(
    [...(await playgroundFiles())].map(([path, text]) => [SITE + path, asFile(text)]),
  ),
};

/** A form of one step. */
export const formOf = (fields, attributes = '') => `<form action="/join" method="post">
<wf-workflow ${attributes}><wf-step name="only" label="Only">
${fields}
</wf-step></wf-workflow></form>`;

/** Opens it on `source`, by a link, or else at `hash`. Other options go to the browser context. */
export async function openPlayground(t, { source, hash = '', ...options } = {}) {
  const path = PLAYGROUND + (source ? `#${await toFragment(source)}` : hash);
  const viewport = { width: 1280, height: 900 };
  const opened = await openPage(t, { routes, folders, path, viewport, ...options });
  const { page } = opened;
  const textOf = (selector) =>
    page.evaluate((it) => document.querySelector(it)?.innerText ?? '', selector);

  const shows = (selector, pattern) =>
    until(
      async () => pattern.test(await textOf(selector)),
      async () => `${pattern} in ${selector}, which has: ${await textOf(selector)}`,
    );

  /** Does `act`, and waits until a new run of the source has taken the place of the last. */
  async function rerun(act) {
    await page.evaluate(() => document.querySelector('iframe').classList.add('old'));
    await act();
    await page.waitForFunction(() => !document.querySelector('iframe.old, iframe[inert]'));
  }

  /** Types at the end of the source. */
  async function append(text) {
    await page.focus('.cm-content');
    await page.keyboard.press('ControlOrMeta+End');
    await page.keyboard.type(text);
  }

  await shows('#headline', /server/);
  return { ...opened, textOf, shows, rerun, append };
}

/** The form that is running now, and a user who types into it. Only Chromium's driver can. */
export async function liveForm(page) {
  const frame = await (await page.$('iframe:not([inert])')).contentFrame();
  const form = userOf({
    evaluate: (...args) => frame.evaluate(...args),
    evaluateHandle: (...args) => frame.evaluateHandle(...args),
    keyboard: page.keyboard,
  });
  await page.press('#skip', 'Enter');
  return { frame, form, keys: new Keyboard(page, form) };
}
