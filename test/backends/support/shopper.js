// What a user does with the order form, which has the same labels in every app.
import { until } from '../../support/until.js';

export const RECEIPT = 'Paid in full';

export class Shopper {
  #page;
  #form;
  #serverLog;

  constructor({ page, form }, serverLog) {
    this.#page = page;
    this.#form = form;
    this.#serverLog = serverLog;
  }

  /** Firefox scrolls to a half-hidden field a while after a key, when the next click is aimed. */
  async fill(label, text, { nth } = {}) {
    const control = await this.#form.control(label, { nth });
    await control.evaluate((it) => it.scrollIntoView({ block: 'center', behavior: 'instant' }));
    await this.#form.fill(label, text, { nth });
  }

  async fillRow(nth, article, kilos) {
    await this.fill('Article', article, { nth });
    await this.fill('Kilos', kilos, { nth });
  }

  async addRow(nth, article, kilos) {
    await this.#form.click('Add');
    await this.fillRow(nth, article, kilos);
  }

  removeRow(nth) {
    return this.#form.click('Remove', { nth });
  }

  attachReceipt() {
    const file = { name: 'receipt.txt', mimeType: 'text/plain', buffer: Buffer.from(RECEIPT) };
    return this.#page.setInputFiles('input[type=file]', file);
  }

  /** The rows that show, each as its article and the error on its kilos. */
  async rows() {
    const count = (await this.#form.buttons()).filter((name) => name.startsWith('Remove')).length;
    const rows = [];
    for (let nth = 0; nth < count; nth++) {
      const article = await this.#form.value('Article', { nth });
      rows.push([article, await this.#form.description('Kilos', { nth })]);
    }
    return rows;
  }

  /** Submits, and waits until the reply shows text that matches `wanted`. */
  async submitUntil(wanted) {
    await this.#form.click('Submit');
    let text;
    await until(
      async () => wanted.test((text = await this.#form.visibleText())),
      () => `${wanted} in: ${text}\nThe server's log ends:\n${this.#serverLog().slice(-2000)}`,
    );
  }

  save() {
    return this.submitUntil(/^Saved$/);
  }
}
