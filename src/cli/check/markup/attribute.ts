import type { Span } from '../finding.js';

/** An attribute as it is written. Its span is the whole of it, name and value. */
export class Attribute implements Span {
  readonly name: string;
  readonly value: string;
  readonly start: number;
  readonly end: number;
  /** The value before its entities are read, and where it begins. */
  readonly #written: string;
  readonly #valueStart: number;

  constructor(name: string, value: string, span: Span, text: string) {
    this.name = name;
    this.value = value;
    ({ start: this.start, end: this.end } = span);
    const whole = text.slice(span.start, span.end);
    const [lead = whole, quote = ''] = /^.[^=]*=\s*(["']?)/.exec(whole) ?? [];
    this.#written = whole.slice(lead.length, whole.length - quote.length);
    this.#valueStart = span.start + lead.length;
  }

  get nameSpan(): Span {
    return { start: this.start, end: this.start + this.name.length };
  }

  /** Where a stretch of the value is in the file. Of an empty value, the whole attribute. */
  spanOf(from = 0, to = this.value.length): Span {
    if (!this.value) return this;
    return { start: this.#offsetOf(from), end: this.#offsetOf(to) };
  }

  #offsetOf(index: number): number {
    let longer = 0;
    for (const { 0: entity, index: at } of this.#written.matchAll(/&#?\w+;?/g)) {
      const inValue = at - longer;
      if (inValue >= index) break;
      if (this.value.startsWith(entity, inValue)) continue;
      const character = String.fromCodePoint(this.value.codePointAt(inValue) ?? 0);
      longer += entity.length - character.length;
    }
    return this.#valueStart + Math.min(index + longer, this.#written.length);
  }
}
