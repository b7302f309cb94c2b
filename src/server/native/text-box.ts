// The value and the validity of an input or a textarea, as a browser would have them.
import type { ControlData, LiveValues } from '../../core/form/given-data.js';
import { plainNumber } from '../../core/numbers.js';
import { isEmail, isUrl } from './addresses.js';
import type { Scale } from './moments.js';
import { matchesPattern } from './patterns.js';
import {
  isOffStep,
  rangeOf,
  readFloat,
  scaleOf,
  sliderPosition,
  type Bounds,
  type Range,
} from './ranges.js';
import { isColour, sanitise } from './sanitising.js';

export interface BoxAttributes extends Bounds {
  title: string;
  required: boolean;
  disabled: boolean;
  readOnly: boolean;
  multiple: boolean;
  minLength: number;
  maxLength: number;
  pattern: RegExp | undefined;
}

/** Each flag is worked out only when it is asked for, so a text over its length meets no pattern. */
export class TextBox implements ControlData {
  readonly type: string;
  readonly title: string;
  readonly step: string;
  readonly required: boolean;
  readonly disabled: boolean;
  readonly multiple: boolean;
  readonly minLength: number;
  readonly maxLength: number;
  readonly willValidate: boolean;
  readonly validity = this;
  readonly customError = false;
  readonly valueMissing = false;

  /** What has the live limits that stand in for its own. */
  limitedBy: { live?: LiveValues } | undefined = undefined;
  /** Sets its text, if that depends on the path. */
  beforeRead: (() => void) | undefined = undefined;

  readonly #attributes: BoxAttributes;
  readonly #scale: Scale | undefined;
  #plainRange: Range | undefined;
  #text = '';
  #isBad = false;

  constructor(attributes: BoxAttributes) {
    this.#attributes = attributes;
    this.#scale = scaleOf(attributes.type);
    this.type = attributes.type;
    this.title = attributes.title;
    this.step = attributes.step;
    this.required = attributes.required;
    this.disabled = attributes.disabled;
    this.multiple = attributes.multiple;
    this.minLength = attributes.minLength;
    this.maxLength = attributes.maxLength;
    this.willValidate = !attributes.readOnly && attributes.type !== 'hidden';
  }

  get value(): string {
    this.beforeRead?.();
    return this.#text || (this.type === 'range' || this.type === 'color' ? this.#untouched() : '');
  }

  get min(): string {
    return this.type === 'range' ? `${this.#range.min}` : this.#limit('min');
  }

  get max(): string {
    return this.type === 'range' ? `${this.#range.max}` : this.#limit('max');
  }

  get badInput(): boolean {
    this.beforeRead?.();
    return this.#isBad && this.type !== 'color';
  }

  get typeMismatch(): boolean {
    if (this.type === 'email') return !this.#items().every(isEmail);
    return this.type === 'url' && !isUrl(this.#text);
  }

  get patternMismatch(): boolean {
    // A colour has no flag of its own, as a browser would make it black.
    if (this.type === 'color') return this.#isBad;
    const { pattern } = this.#attributes;
    return !!pattern && !this.#items().every((item) => matchesPattern(pattern, item));
  }

  get rangeUnderflow(): boolean {
    return !!this.#scale && this.#number < this.#range.min && this.#isOutOfRange();
  }

  get rangeOverflow(): boolean {
    return !!this.#scale && this.#number > this.#range.max && this.#isOutOfRange();
  }

  get stepMismatch(): boolean {
    if (!this.#scale || !isOffStep(this.#number, this.#range)) return false;
    // A slider with no step in its range has to stand off one.
    return this.type !== 'range' || sliderPosition(this.#number, this.#range) !== this.#number;
  }

  /** Where a browser would drop a text without a word, this keeps the fault. */
  setText(given: string | undefined): void {
    const text = given ? sanitise(given, this.type, this.multiple) : '';
    this.#isBad = !!text && !this.isReadable(text);
    this.#text = this.#isBad ? '' : text;
  }

  /** Sets the text of the markup, which is nobody's fault. */
  setDefault(given: string): void {
    const text = sanitise(given, this.type, this.multiple);
    this.#text = this.#scale && isNaN(this.#scale.read(text)) ? '' : text;
    this.#isBad = false;
  }

  protected isReadable(text: string): boolean {
    if (this.#scale) return !isNaN(this.#scale.read(text));
    return this.type !== 'color' || isColour(text);
  }

  get #number(): number {
    return this.#scale!.read(this.value);
  }

  get #range(): Range {
    const attributes = this.#attributes;
    if (!this.limitedBy?.live) return (this.#plainRange ??= rangeOf(attributes, this.#scale!));
    const bounds = { ...attributes, min: this.#limit('min'), max: this.#limit('max') };
    return rangeOf(bounds, this.#scale!);
  }

  #limit(side: 'min' | 'max'): string {
    return `${this.limitedBy?.live?.[side] ?? this.#attributes[side]}`;
  }

  /** A time's range may run past midnight, as from 22:00 to 06:00. */
  #isOutOfRange(): boolean {
    const { min, max } = this.#range;
    const isReversed = this.type === 'time' && min > max;
    return !isReversed || (this.#number < min && this.#number > max);
  }

  #items(): string[] {
    return this.multiple && this.type === 'email' ? this.#text.split(',') : [this.#text];
  }

  /** A slider and a colour always have a value. */
  #untouched(): string {
    const text = this.#attributes.defaultValue.toLowerCase();
    if (this.type === 'color') return isColour(text) ? text : '#000000';
    return plainNumber(sliderPosition(readFloat(text), this.#range));
  }
}
