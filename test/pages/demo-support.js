// What the demo's tests share: its server, and a user with no mouse.
import { startDemo } from '../../demo/server.js';
import { axeViolations, ENGINE, until, visit } from '../support/page.js';

/** Starts the demo's server and visits `path`. `posts` has each posted form's path and entries. */
export async function openDemo(t, path, options) {
  const posts = [];
  const demo = await startDemo({ onPost: (post) => posts.push(post) });
  try {
    return { posts, url: demo.url, ...(await visit(t, demo.url + path, options)) };
  } finally {
    t.after(() => demo.close());
  }
}

export const openExample = (t, name, options) => openDemo(t, `/examples/${name}.html`, options);

/** Picks an option of a list that comes from the server, once it has arrived. */
export async function selectLoaded(form, label, option) {
  await waitForOption(form, label, option);
  await form.select(label, option);
}

export async function optionsOf(form, label) {
  const select = await form.control(label);
  return select.evaluate(({ options }) => [...options].filter((o) => o.value).map((o) => o.label));
}

const waitForOption = (form, label, option) =>
  until(async () => (await optionsOf(form, label)).includes(option), `the option ${option}`);

/** A user who reaches everything by Tab and the arrow keys. */
export class Keyboard {
  #page;
  #form;

  constructor(page, form) {
    this.#page = page;
    this.#form = form;
  }

  async fill(label, text, options) {
    await this.reach(await this.#control(label, options), label);
    await this.#page.keyboard.press('ControlOrMeta+A');
    await this.#form.type(text);
  }

  /** Enters 1 January, which is typed alike whether the day or the month comes first. */
  async fillNewYearsDay(label, year) {
    await this.reach(await this.#control(label), label);
    for (const part of ['01', '01']) {
      await this.#form.type(part);
      // The other engines move on by themselves.
      if (ENGINE === 'webkit') await this.#form.press('ArrowRight');
    }
    await this.#form.type(`${year}`);
  }

  /** Ticks a checkbox or a radio. */
  async choose(label, options) {
    const control = await this.#control(label, options);
    await this.reach(control, label);
    await this.#pressUntil('ArrowDown', control, (it) => it.matches(':focus'), label);
    if (!(await control.evaluate(({ checked }) => checked))) await this.#form.type(' ');
  }

  async select(label, option, options) {
    await waitForOption(this.#form, label, option);
    const select = await this.#form.control(label, options);
    await this.reach(select, label);
    const isChosen = (it, wanted) => it.selectedOptions[0]?.label === wanted;
    await this.#pressUntil('ArrowDown', select, isChosen, option);
  }

  /** Opens a field's file dialog, and picks files with these names. Only Chromium's driver can. */
  async pickFiles(label, ...names) {
    // Well ahead of the key, which would otherwise overtake the driver's request to be told.
    const opened = this.#page.waitForEvent('filechooser', { timeout: 30_000 });
    await this.reach(await this.#control(label), label);
    await this.#form.press('Space');
    const buffer = Buffer.from('Words');
    await (await opened).setFiles(names.map((name) => ({ name, mimeType: 'text/plain', buffer })));
  }

  /** Presses a button, a link or a step's header. It doesn't wait for checks. */
  async activate(text) {
    const button = await until(() => this.#form.button(text).catch(() => null), `"${text}"`);
    await this.reach(button, text);
    await this.#form.press('Enter');
  }

  press(key) {
    return this.#form.press(key);
  }

  #control(label, options) {
    return until(() => this.#form.control(label, options).catch(() => null), `"${label}"`);
  }

  /** Presses Tab until the element has focus. */
  reach(element, name) {
    // Tab stops once in a group of radios, and not always on the one that is wanted.
    const isReached = (it) => {
      const focused = it.getRootNode().activeElement;
      return focused === it || (focused?.type === 'radio' && focused.name === it.name);
    };
    return this.#pressUntil('Tab', element, isReached, name);
  }

  async #pressUntil(key, element, isDone, name) {
    for (let presses = 0; presses < 60; presses++) {
      if (await element.evaluate(isDone, name)) return;
      await this.#page.keyboard.press(key);
    }
    throw new Error(`${key} never reaches "${name}"`);
  }
}

/** What axe finds, and any sideways scroll: once dark and narrow, and once light and wide. */
export async function faultsOf(page) {
  const faults = [];
  // Each example is checked as a page of its own, so the gallery's frame is left out.
  const options = {
    iframes: false,
    resultTypes: ['violations'],
    rules: { 'target-size': { enabled: true } },
  };
  const viewport = page.viewportSize();
  for (const [colorScheme, size] of [
    ['dark', { ...viewport, width: 320 }],
    ['light', viewport],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(size);
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    const found = await axeViolations(page, options);
    const overflows = await page.evaluate(() => document.documentElement.scrollWidth > innerWidth);
    if (overflows) found.push('the page scrolls sideways');
    faults.push(...found.map((fault) => `${colorScheme} at ${size.width} px: ${fault}`));
  }
  return faults;
}
