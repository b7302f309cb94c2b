import { localNumber, parseNumber } from '../core/numbers.js';
import { isBlank, toText } from '../core/values.js';
import { createOwn, setAttribute } from './own-nodes.js';

/** On the box: the language of its text, which a clone such as Turbo's cache has to know. */
const LANGUAGE = 'data-wf-lang';

/** By the hidden input that carries the name. */
export const numberBoxes = new WeakMap<Element, NumberBox>();

/**
 * A text box that reads numbers as people write them, with a hidden input that posts them as
 * servers expect. A native number field would silently turn a typed `1,5` into 15.
 */
export class NumberBox {
  readonly carrier = createOwn('input');
  #lang: string;
  /** What the carrier last held, to notice a script that sets it by name. */
  #carried = '';

  /** `judge` is told of each reading: `null` for a blank, `NaN` for text that is no number. */
  constructor(
    readonly box: HTMLInputElement,
    readonly judge: (number: number | null) => void,
  ) {
    this.#lang = box.getAttribute(LANGUAGE) ?? 'en';
    this.carrier.type = 'hidden';
    numberBoxes.set(this.carrier, this);
    // On the box itself, so that the page's listeners find the carrier up to date.
    for (const type of ['input', 'change']) box.addEventListener(type, () => this.read());
  }

  /** The same digits mean another number in another language, so they are rewritten. */
  setLanguage(lang: string): void {
    const number = this.read();
    if (lang === this.#lang) return;
    this.#lang = lang;
    setAttribute(this.box, LANGUAGE, lang);
    if (number !== null) this.box.value = this.format(number);
    this.read();
  }

  /** A number, or a string such as `1234.5`, in the page's language. Other text stays as it is. */
  format(value: unknown): string {
    return typeof value === 'number' && !isFinite(value)
      ? ''
      : localNumber(toText(value), this.#lang);
  }

  read(): number | null {
    const { box, carrier } = this;
    if (carrier.value !== this.#carried) box.value = this.format(carrier.value);
    const plain = parseNumber(box.value, this.#lang);
    // Text that is no number is carried as typed, so a submit that skips the checks loses nothing.
    this.#carried = plain ?? (isBlank(box.value) ? '' : box.value);
    if (carrier.value !== this.#carried) carrier.value = this.#carried;
    this.judge(this.#carried ? Number(plain) : null);
    return plain ? +plain : null;
  }
}
