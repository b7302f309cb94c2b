import { until } from './until.js';

/**
 * A user of a form, with a real mouse and keyboard, who knows only what the page shows.
 * In element tests the reading methods return at once; in page tests they return promises.
 * Where several things share a label, `{ nth: 1 }` takes the second.
 */
export class User {
  #driver;

  /** `driver` has `ask(question, ...args)`, `element(target)`, `click([x, y])`, `type` and `press`. */
  constructor(driver) {
    this.#driver = driver;
  }

  /** The open step's name. */
  openStep() {
    return this.#driver.ask('openStep');
  }

  visibleText() {
    return this.#driver.ask('visibleText');
  }

  /** The label or text of what has focus, or null. */
  focused() {
    return this.#driver.ask('focused');
  }

  /** The names of the buttons and links that show. */
  buttons() {
    return this.#driver.ask('buttons');
  }

  isBusy() {
    return this.#driver.ask('isBusy');
  }

  hasField(label) {
    return this.#driver.ask('has', { control: label });
  }

  /** The control's text, or whether a radio or checkbox is checked. */
  value(label, { nth } = {}) {
    return this.#driver.ask('value', { control: label, nth });
  }

  /** The hint and error that `aria-describedby` ties to the control. */
  description(label, { nth } = {}) {
    return this.#driver.ask('description', { control: label, nth });
  }

  /** The native control; in page tests, a handle to it. */
  control(label, { nth } = {}) {
    return this.#driver.element({ control: label, nth });
  }

  /** The button or link; in page tests, a handle to it. */
  button(text, { nth } = {}) {
    return this.#driver.element({ button: text, nth });
  }

  /** Types over whatever the field holds, and leaves focus in it. */
  async fill(label, text, { nth } = {}) {
    const target = { control: label, nth };
    const point = await this.#reach(target);
    if (await this.#driver.ask('hasPicker', target)) {
      await this.#driver.ask('focus', target);
    } else {
      await this.#driver.click(point);
      if (await this.#driver.ask('selectText')) await this.#driver.press('Backspace');
    }
    await this.type(text);
  }

  /** Clicks a radio or checkbox. */
  choose(label, { nth } = {}) {
    return this.#click({ control: label, nth });
  }

  /** Picks an option of a `<select>` with the arrow keys. */
  async select(label, option, { nth } = {}) {
    const target = { control: label, nth };
    await this.#reach(target);
    await this.#driver.ask('focus', target);
    const distance = await this.#driver.ask('distanceTo', target, option);
    for (let left = Math.abs(distance); left > 0; left--) {
      await this.press(distance > 0 ? 'ArrowDown' : 'ArrowUp');
    }
  }

  /** Clicks a button, link or step header. Unlike `next()`, it doesn't wait for checks. */
  click(text, { nth } = {}) {
    return this.#click({ button: text, nth });
  }

  async type(text) {
    await this.#driver.type(String(text));
    await this.#driver.ask('frame');
  }

  /** Presses a key, such as 'Enter' or 'Shift+Tab'. It doesn't wait for checks. */
  async press(key) {
    await this.#driver.press(key);
    await this.#driver.ask('frame');
  }

  next() {
    return this.#act('next');
  }

  back() {
    return this.#act('back');
  }

  skip() {
    return this.#act('skip');
  }

  submit() {
    return this.#act('submit');
  }

  /** Waits until no step is busy, and the outcome is drawn. */
  async idle() {
    await until(async () => !(await this.isBusy()), 'the step to stop being busy');
    await this.#driver.ask('frame');
  }

  async waitForStep(name) {
    await until(
      async () => (await this.openStep()) === name,
      async () => `step "${name}" in: ${await this.visibleText()}`,
    );
    await this.#driver.ask('frame');
  }

  async waitForText(text) {
    await until(
      async () => (await this.visibleText()).includes(text),
      async () => `"${text}" in: ${await this.visibleText()}`,
    );
  }

  async #act(action) {
    await this.#click({ action });
    await this.idle();
  }

  async #click(target) {
    await this.#driver.click(await this.#reach(target));
    await this.#driver.ask('frame');
  }

  /** Waits until the target shows, is uncovered and holds still, since steps open with motion. */
  #reach(target) {
    return until(
      async () => {
        const before = await this.#driver.ask('point', target);
        await this.#driver.ask('frame');
        const after = await this.#driver.ask('point', target);
        return String(before) === String(after) && after;
      },
      async () => `a clickable ${JSON.stringify(target)} in: ${await this.visibleText()}`,
    );
  }
}
