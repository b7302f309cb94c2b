// A page that loads dist/auto/wf.js from a sub-folder, under a strict content security policy.
import { readdirSync, readFileSync } from 'node:fs';
import { withConsoleTap } from '../support/engines/console-tap.js';
import { ENGINE, openPage, until } from '../support/page.js';

const FOLDER = new URL('../../dist/auto/', import.meta.url);
const HOME = '/static/kit/';
const STRICT = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";

const partIn = (file) => file.split('.')[0];

/** An element that arrives moves the buttons, and a click that is aimed by then misses. */
async function waitForElements(page, heldBack) {
  // Any element may need a file that is shared.
  if (heldBack.some((name) => name.startsWith('shared-'))) return;
  const tags = readdirSync(FOLDER)
    .map(partIn)
    .filter((name) => name.startsWith('wf-') && !heldBack.includes(name));
  const selector = `:is(${tags}):not(:defined)`;
  await until(() => page.evaluate((late) => !document.querySelector(late), selector));
}

/**
 * `script` runs as a module after the kit's. A part that is named in `slow` or `failing` stays so
 * until `parts.mend(name)`. The page's other elements have come when this returns.
 */
export async function openAuto(t, body, options = {}) {
  const {
    script = '',
    lang = 'en',
    query = '',
    slow = [],
    failing = [],
    routes,
    ...rest
  } = options;
  const broken = new Set(failing);
  const waits = new Map(slow.map((name) => [name, {}]));
  for (const wait of waits.values()) wait.over = new Promise((end) => (wait.end = end));
  const serve = (file) => async () => {
    await waits.get(partIn(file))?.over;
    if (broken.has(partIn(file))) return new Response('Try later', { status: 503 });
    return readFileSync(new URL(file, FOLDER), 'utf8');
  };
  // Elsewhere than in Chromium, an import that hangs holds back the `load` that a driver waits for.
  const isAddedLater = ENGINE !== 'chromium' && slow.length > 0;
  const kit = isAddedLater ? '' : `<script type="module" src="${HOME}wf.js${query}"></script>`;
  const html = `<!doctype html><html lang="${lang}"><head><meta charset="utf-8"><title>Test</title>
    ${kit}<script type="module" src="/page.js"></script>
    </head><body><main>${body}</main></body></html>`;
  // WebKit's console is read through an inline script.
  const policy = ENGINE === 'webkit' ? "script-src 'self' 'unsafe-inline'" : STRICT;
  const headers = { 'content-type': 'text/html', 'content-security-policy': policy };
  const opened = await openPage(t, {
    routes: {
      '/': new Response(withConsoleTap(html), { headers }),
      '/page.js': script,
      'POST /send': 'Thanks',
      ...Object.fromEntries(readdirSync(FOLDER).map((file) => [HOME + file, serve(file)])),
      ...routes,
    },
    ...rest,
  });
  if (isAddedLater) {
    await opened.page.evaluate((address) => void import(address), `${HOME}wf.js`);
    await until(() => opened.page.evaluate(() => !!customElements.get('wf-input')));
  }
  await waitForElements(opened.page, [...slow, ...failing]);
  const asked = () =>
    opened.server.requests
      .filter(({ path }) => path.startsWith(HOME))
      .map(({ path }) => partIn(path.slice(HOME.length)));
  const parts = {
    /** The parts that have been asked for, each as often as it was. */
    fetched: () =>
      asked()
        .filter((name) => !/^(wf|shared-\w)$/.test(name))
        .sort(),
    files: asked,
    mend(name) {
      broken.delete(name);
      waits.get(name)?.end();
    },
    /** Later requests are answered, and the one that hangs goes on hanging. */
    abandon: (name) => waits.delete(name),
  };
  return { ...opened, parts };
}

export const formWith = (first, attributes = '', second = '') => `
  <form action="/send" method="post"><wf-workflow ${attributes}>
    <wf-step name="one" label="One"><wf-input name="name" label="Name" required></wf-input>${first}</wf-step>
    <wf-step name="two" label="Two">${second}</wf-step>
  </wf-workflow></form>`;

export const PLAN = `
  <wf-choice name="plan" label="Plan" required>
    <wf-option value="solo">Just me</wf-option><wf-option value="team">My team</wf-option>
  </wf-choice>`;

/** Waits until no part is on its way. */
export const settled = (page) =>
  page.evaluate(() => document.querySelector('wf-workflow').updateComplete);

export const valueOn = (page) => page.evaluate(() => document.querySelector('wf-workflow').value);

export const posted = async (server) => (await server.received('POST /send')).body;
