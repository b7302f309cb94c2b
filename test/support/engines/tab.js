// The part of Playwright's `Page` that the tests use, for the engines that Playwright can't drive
// as Debian builds them.
import { until } from '../until.js';
import { Locator } from './locator.js';

const LEFT_PAGE = /destroyed|unload|navigat|no such frame|Cannot find context|discarded|aborted/i;
const DESTROYED = 'The context was destroyed, as the page has been left.';

/** Runs in the page. Values cross as JSON, with marks for `undefined` and for handles. */
async function call(work, sent, wantsHandle) {
  const handles = (window[Symbol.for('handles')] ??= []);
  const args = JSON.parse(sent, (_, value) =>
    value?.$handle ? handles[value.$handle - 1] : value,
  );
  try {
    const result = await work(...args);
    if (wantsHandle) return JSON.stringify({ result: handles.push(result) });
    return JSON.stringify({ result }, (_, value) => (value === undefined ? '$undefined' : value));
  } catch (error) {
    return JSON.stringify({ thrown: String(error) });
  }
}

function withUndefined(value) {
  if (value === '$undefined') return undefined;
  if (value && typeof value === 'object')
    for (const key of Object.keys(value)) value[key] = withUndefined(value[key]);
  return value;
}

const lower = (text) => text.toLowerCase();

export class Tab {
  #driver;
  #context;

  /** `driver` has `run(expression)`, `goto(url)`, `keyboard`, `mouse`, `bringToFront` and `close`. */
  constructor(driver, context) {
    this.#driver = driver;
    this.#context = context;
  }

  keyboard = {
    type: (text) => this.#driver.keyboard.type(text),
    down: (key) => this.#driver.keyboard.down(key),
    up: (key) => this.#driver.keyboard.up(key),
    press: async (chord) => {
      const modifiers = chord.replace('ControlOrMeta', 'Control').split(/\+(?!$)/);
      const key = modifiers.pop();
      for (const modifier of modifiers) await this.keyboard.down(modifier);
      await this.#driver.keyboard.press(modifiers.length ? key.replace(/^.$/, lower) : key);
      for (const modifier of modifiers) await this.keyboard.up(modifier);
    },
  };

  mouse = {
    click: (x, y) => this.#driver.mouse.click(Math.round(x), Math.round(y)),
    dblclick: (x, y) => this.#driver.mouse.click(Math.round(x), Math.round(y), { count: 2 }),
  };

  context() {
    return this.#context;
  }

  /** Calls `work` in the page with `args`, which may hold handles. Text is run as a script. */
  async call(work, args, wantsHandle = false) {
    const source = typeof work === 'string' ? `() => (0, eval)(${JSON.stringify(work)})` : work;
    const sent = JSON.stringify(JSON.stringify(args.filter((arg) => arg !== undefined)));
    const reply = await this.#driver
      .run(`(${call})(${source}, ${sent}, ${wantsHandle})`)
      .catch((error) => {
        // A page that hangs has not been left, though its request is aborted.
        if (error.name === 'TimeoutError' || !LEFT_PAGE.test(error.message)) throw error;
      });
    if (!reply) throw new Error(DESTROYED);
    const { result, thrown } = JSON.parse(reply);
    if (thrown) throw new Error(thrown);
    return withUndefined(result);
  }

  evaluate(work, arg) {
    return this.call(work, [arg]);
  }

  async evaluateHandle(work, arg) {
    const handle = { $handle: await this.call(work, [arg], true) };
    const evaluate = (inner, given) => this.call(inner, [handle, given]);
    const boundingBox = () => evaluate((element) => element.getBoundingClientRect().toJSON());
    return { ...handle, evaluate, boundingBox };
  }

  waitForFunction(check, arg) {
    return until(() => this.evaluate(check, arg).catch(() => false), String(check));
  }

  waitForLoadState() {
    return this.waitForFunction(() => document.readyState !== 'loading');
  }

  goto(url) {
    return this.#navigate(() => this.#driver.goto(url));
  }

  reload() {
    return this.#navigate(() => this.evaluate(() => void setTimeout(() => location.reload())));
  }

  goBack() {
    return this.#navigate(() => this.evaluate(() => void setTimeout(() => history.back())));
  }

  goForward() {
    return this.#navigate(() => this.evaluate(() => void setTimeout(() => history.forward())));
  }

  title() {
    return this.evaluate(() => document.title);
  }

  locator(selector) {
    return new Locator(this, selector);
  }

  $eval(selector, work, arg) {
    return this.locator(selector).evaluate(work, arg);
  }

  click(selector) {
    return this.locator(selector).click();
  }

  focus(selector) {
    return this.locator(selector).focus();
  }

  async press(selector, key) {
    await this.focus(selector);
    await this.keyboard.press(key);
  }

  textContent(selector) {
    return this.locator(selector).textContent();
  }

  getAttribute(selector, name) {
    return this.locator(selector).getAttribute(name);
  }

  setInputFiles(selector, files) {
    return this.locator(selector).setInputFiles(files);
  }

  addScriptTag({ url }) {
    return this.evaluate(
      (src) =>
        new Promise((onload, onerror) =>
          document.head.append(
            Object.assign(document.createElement('script'), { src, onload, onerror }),
          ),
        ).then(() => {}),
      url,
    );
  }

  bringToFront() {
    return this.#driver.bringToFront();
  }

  close() {
    return this.#driver.close();
  }

  /** Waits for a new page, one from the back-forward cache, or another entry of this one. */
  async #navigate(start) {
    // The last action may be leaving the page still.
    await this.waitForFunction(() => {
      window[Symbol.for('leaving')] = true;
      for (const type of ['pageshow', 'popstate', 'hashchange'])
        addEventListener(type, () => delete window[Symbol.for('leaving')], {
          once: true,
          capture: true,
        });
      return true;
    });
    // The page may be gone before it has said that it is going.
    await start().catch((error) => {
      if (error.message !== DESTROYED) throw error;
    });
    // A new window's blank page may be replaced by another blank one first.
    await this.waitForFunction(
      () =>
        !window[Symbol.for('leaving')] &&
        document.readyState === 'complete' &&
        location.href !== 'about:blank',
    );
  }
}
