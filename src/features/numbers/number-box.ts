import { localNumber, parseNumber } from '../../core/numbers.js';
import { isBlank, isObject, isText, own, toText } from '../../core/values.js';
import { createOwn, setAttribute } from '../../dom/controls/added-nodes.js';
import { adapt, PageControl, type OnWritten } from '../../dom/controls/page-control.js';
import { setProperty } from '../../dom/controls/writing.js';

/** On the box: the language of its text, which a clone such as Turbo's cache has to know. */
const LANGUAGE = 'data-wf-lang';

/**
 * A hidden input that posts a number as servers expect, for a text box that reads it as people
 * write it. A native number field would silently turn a typed `1,5` into 15.
 */
export class NumberBox extends PageControl {
  /** Takes a unit off the typed text. */
  withoutUnit: ((typed: string) => string | undefined) | undefined;

  readonly #box: HTMLInputElement;
  readonly #judge: (number: number | null) => void;
  readonly #wasTyped: boolean;
  #lang: string;
  /** What the hidden input last held, to notice a script that sets it by name. */
  #carried = '';

  /**
   * `judge` is told of each reading: `null` for a blank, `NaN` for text that is no number.
   * `typedIn` is the language of what the user has typed in the box already, if anything.
   */
  constructor(box: HTMLInputElement, judge: (number: number | null) => void, typedIn?: string) {
    super(Object.assign(createOwn('input'), { type: 'hidden' }));
    this.resetsItself = true;
    this.#box = box;
    this.#judge = judge;
    this.#wasTyped = !!typedIn;
    if (typedIn) setAttribute(box, LANGUAGE, typedIn);
    this.#lang = box.getAttribute(LANGUAGE) ?? 'en';
    // On the box itself, so that the page's listeners find the hidden input up to date.
    for (const type of ['input', 'change']) box.addEventListener(type, () => this.read());
  }

  override get box(): HTMLElement {
    return this.#box;
  }

  override get isSecret(): boolean {
    return super.isSecret || adapt(this.#box).isSecret;
  }

  override get filledEarlyBy(): 'user' | undefined {
    return this.#wasTyped ? 'user' : undefined;
  }

  /** The same digits mean another number in another language, so they are rewritten. */
  setLanguage(lang: string): void {
    const number = this.read();
    if (lang === this.#lang) return;
    this.#lang = lang;
    setAttribute(this.#box, LANGUAGE, lang);
    if (number !== null) this.#box.value = this.format(number);
    this.read();
  }

  /** A number, or a string such as `1234.5`, in the page's language. Other text stays as it is. */
  format(value: unknown): string {
    return typeof value === 'number' && !isFinite(value)
      ? ''
      : localNumber(toText(value), this.#lang);
  }

  read(): number | null {
    const box = this.#box;
    const carrier = this.data;
    if (carrier.value !== this.#carried) box.value = this.format(carrier.value);
    const plain =
      parseNumber(box.value, this.#lang) ??
      parseNumber(this.withoutUnit?.(box.value) ?? '', this.#lang);
    // Text that is no number is carried as typed, so a submit that skips the checks loses nothing.
    this.#carried = plain ?? (isBlank(box.value) ? '' : box.value);
    if (carrier.value !== this.#carried) carrier.value = this.#carried;
    this.#judge(this.#carried ? Number(plain) : null);
    return plain ? +plain : null;
  }

  /** Unreadable text is wrapped, so that a draft's `1.500` isn't taken for 1.5. */
  override ownValue(asTyped: boolean): unknown {
    return this.read() ?? (asTyped && this.data.value ? { typed: this.data.value } : null);
  }

  override writeOwn(value: unknown, onWritten?: OnWritten): void {
    const typed = own(value, 'typed');
    this.read();
    if (isText(typed) || !isObject(value))
      setProperty(adapt(this.#box), 'value', typed ?? this.format(value), onWritten);
    this.read();
  }
}
