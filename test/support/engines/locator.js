// The part of Playwright's `Locator` that the tests use, for a `Tab`.
import { until } from '../until.js';

/** Runs in the page. As in Playwright, a selector also finds what is in open shadow roots. */
function findAll(selector) {
  const [, css, text] = /^(.*?)(?::text-is\("(.*)"\))?$/s.exec(selector);
  const fits = (element) => element.matches(css) && (!text || element.textContent.trim() === text);
  const inside = (root) =>
    [...root.querySelectorAll('*')].flatMap((element) => [
      ...(fits(element) ? [element] : []),
      ...(element.shadowRoot ? inside(element.shadowRoot) : []),
    ]);
  return inside(document);
}

/** Runs in the page. Gives the element's middle, once it holds still and a click would reach it. */
async function steadyPoint(element) {
  element.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  const middle = () => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  };
  const before = middle();
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const hit = element.getRootNode().elementFromPoint(...before);
  return element.contains(hit) && String(before) === String(middle()) && before;
}

export class Locator {
  #tab;
  #selector;
  #nth;

  constructor(tab, selector, nth = 0) {
    this.#tab = tab;
    this.#selector = selector;
    this.#nth = nth;
  }

  first() {
    return this.nth(0);
  }

  nth(index) {
    return new Locator(this.#tab, this.#selector, index);
  }

  async evaluateAll(work, arg) {
    return (await this.#tab.evaluateHandle(findAll, this.#selector)).evaluate(work, arg);
  }

  count() {
    return this.evaluateAll(({ length }) => length);
  }

  allTextContents() {
    return this.evaluateAll((all) => all.map(({ textContent }) => textContent));
  }

  async evaluate(work, arg) {
    const exists = async () => (await this.count().catch(() => 0)) > this.#nth;
    await until(exists, this.#selector);
    const all = await this.#tab.evaluateHandle(findAll, this.#selector);
    const element = await this.#tab.evaluateHandle(([list, nth]) => list[nth], [all, this.#nth]);
    return element.evaluate(work, arg);
  }

  waitFor() {
    return until(() => this.evaluate((it) => it.checkVisibility()), `${this.#selector} to show`);
  }

  textContent() {
    return this.evaluate(({ textContent }) => textContent);
  }

  getAttribute(name) {
    return this.evaluate((element, attribute) => element.getAttribute(attribute), name);
  }

  boundingBox() {
    return this.evaluate((element) => element.getBoundingClientRect().toJSON());
  }

  focus() {
    return this.evaluate((element) => element.focus());
  }

  async click() {
    const point = await until(() => this.evaluate(steadyPoint), `a clickable ${this.#selector}`);
    await this.#tab.mouse.click(...point);
  }

  async fill(text) {
    await this.click();
    await this.evaluate((input) => input.select());
    await this.#tab.keyboard.type(text);
  }

  /** Files are `{ name, mimeType, buffer }`. */
  setInputFiles(files) {
    return this.evaluate((input, given) => {
      const transfer = new DataTransfer();
      for (const { name, mimeType: type, buffer } of given)
        transfer.items.add(new File([new Uint8Array(buffer.data)], name, { type }));
      input.files = transfer.files;
      for (const type of ['input', 'change'])
        input.dispatchEvent(new Event(type, { bubbles: true }));
    }, [files].flat());
  }
}
