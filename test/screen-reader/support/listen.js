// For tests that use a page by keyboard, and assert on what Orca says.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { after } from 'node:test';
import { promisify } from 'node:util';
import { ENGINE, htmlPage, startServer, until } from '../../support/page.js';
import { Desktop } from './desktop.js';
import { openWindow } from './windows.js';

/** In milliseconds. */
const PATIENCE = 20_000;

const MARK = /^Mark \d+$/;
const MARK_REGION = '<div id="mark" role="status" style="position:fixed;bottom:0;right:0"></div>';
const COUNT_KEYS = `<script>keysUp = 0; addEventListener('keyup', () => keysUp++, true)</script>`;

/** The names that xdotool has for keys, where they aren't the web's. */
const KEYS = { Enter: 'Return', Space: 'space', Backspace: 'BackSpace' };
const xName = (key) => KEYS[key] ?? key.replace(/^Arrow/, '');

/** One desktop and one window serve all the tests of a file. */
let desktop;
let opening;
let marks = 0;
after(async () => {
  await opening?.then(
    ({ close }) => close(),
    () => {},
  );
  await desktop?.stop();
});

async function open() {
  desktop = new Desktop();
  return openWindow(ENGINE, (await desktop.start()).env);
}

const xdotool = (...args) => promisify(execFile)('xdotool', args, { env: desktop.env });

/** Someone who hears the page through Orca. Each action gives what has been said, as one text. */
class Listener {
  #page;
  #heard = desktop.speech.read().length;

  constructor(page) {
    this.#page = page;
  }

  /** Presses each key in turn, such as 'Enter' or 'Shift+Tab'. Orca sees it first, as it would. */
  async press(...keys) {
    const said = [];
    for (const key of keys) said.push(await this.pressAndHear(key));
    return said.filter(Boolean).join(' ');
  }

  /** Presses a key, and waits for words that come only with a reply. */
  async pressAndHear(key, awaited) {
    const names = key.split('+').map(xName);
    await this.#send(names.length, 'key', names.join('+'));
    const said = await this.hear(awaited);
    // What a press announces two frames later may reach Orca along with the mark, and after it.
    return /Enter|Space/.test(key) ? `${said} ${await this.hear()}`.trim() : said;
  }

  /** Types small letters and digits. It fails if Orca takes any for a command of its own. */
  async type(text) {
    await this.#send(text.length, 'type', text);
    return this.hear();
  }

  /** Presses Tab until Orca says these words, and gives all that it says of that stop. */
  async tabTo(words, key = 'Tab') {
    const passed = [];
    while (passed.length < 20) {
      passed.push(await this.press(key));
      if (passed.at(-1).includes(words)) return passed.at(-1);
    }
    throw new Error(`Never heard "${words}" in: ${passed.join(' | ')}`);
  }

  /**
   * What has been said since the last action, once it includes any `awaited` words. A mark is then
   * put in a live region, and Orca comes to that only after all that the page has done before.
   */
  async hear(awaited = '') {
    const said = () => desktop.speech.read().slice(this.#heard);
    const wanted = (what) => () => `Orca to say "${what}" after: ${said().join(' | ')}`;
    await until(() => said().join(' ').includes(awaited), wanted(awaited), PATIENCE);
    await until(await this.#mark(), wanted('the mark'), PATIENCE);
    const words = said();
    this.#heard += words.length;
    return words.filter((it) => it && !MARK.test(it)).join(' ');
  }

  /** Waits until Orca follows the page, which it doesn't while that is loading. */
  async arrive() {
    const isHeard = async () => until(await this.#mark(), '', 500).catch(() => false);
    await until(isHeard, 'Orca to come to the page', PATIENCE);
    await this.hear();
  }

  /** Gives a function that tells whether Orca has said it. */
  async #mark() {
    const mark = `Mark ${++marks}`;
    await this.#page.evaluate(async (text) => {
      for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
      document.querySelector('#mark').textContent = text;
    }, mark);
    return () => desktop.speech.read().includes(mark);
  }

  async #send(keyCount, ...command) {
    const count = () => this.#page.evaluate(() => globalThis.keysUp);
    const before = await count();
    await xdotool(...command);
    await until(async () => (await count()) >= before + keyCount, `the page to get ${command}`);
  }
}

/** Opens a page with this `body`, and `routes` on its server, until test `t` ends. */
export async function listen(t, body, { routes, lang } = {}) {
  const { page } = await (opening ??= open());
  const title = `Form ${++marks}`;
  const html = htmlPage(body, { head: COUNT_KEYS, lang })
    .replace('<title>Test', `<title>${title}`)
    .replace('</main>', `</main>${MARK_REGION}`);
  const server = await startServer({ routes: { '/': html, ...routes } });
  t.after(() => server.close());
  const orca = new Listener(page);
  await page.goto(server.url);
  // With no window manager, nothing else gives a window the focus.
  await xdotool('search', '--sync', '--onlyvisible', '--name', title, 'windowfocus', '--sync');
  await page.bringToFront();
  await page.evaluate(() => window.focus());
  await orca.arrive();
  return { orca, page, server };
}

/** Asserts that each phrase has been said once. Orca keeps no order between focus and status. */
export function assertSaidOnce(said, ...phrases) {
  const times = phrases.map((phrase) => `${phrase} × ${said.split(phrase).length - 1}`);
  const once = phrases.map((phrase) => `${phrase} × 1`);
  assert.deepEqual(times, once, `Orca said: ${said}\nCounted: ${times.join(', ')}`);
}
