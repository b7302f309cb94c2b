// Gathers what a field's answer is held to, as a field has one attribute of each kind.
import type { Item } from '../definition/items.js';
import { answerOf } from '../expressions/answers.js';
import { ownAnswer } from '../expressions/lookup.js';
import { and, call, isConstant, literal, or, type Term } from '../expressions/terms.js';
import type { Attributes } from '../html/nodes.js';

export class Rules {
  readonly item: Item;
  readonly #requiredIf: Term[] = [];
  readonly #validIf: Term[] = [];
  readonly #messages = new Set<string>();
  readonly #own: Attributes = {};

  constructor(item: Item) {
    this.item = item;
  }

  /** The field's own answer, in a rule that runs only once there is one. */
  get answer(): Term {
    return { ...answerOf(ownAnswer(this.item)), isFilled: true };
  }

  requireIf(condition: Term | undefined): void {
    if (condition) this.#requiredIf.push(condition);
  }

  validIf(condition: Term | undefined): void {
    if (condition) this.#validIf.push(condition);
  }

  say(message: string): void {
    if (message) this.#messages.add(message);
  }

  /** Of two numbers, the stricter holds. */
  limit(name: 'min' | 'max' | 'minlength' | 'maxlength', value: number | string | undefined): void {
    const known = this.#own[name];
    const stricter = name.startsWith('min') ? Math.max : Math.min;
    if (value === undefined) return;
    this.#own[name] = typeof known === 'number' ? stricter(known, Number(value)) : value;
  }

  match(pattern: string): void {
    if (this.item.type === 'text' && !this.#own.pattern) this.#own.pattern = pattern;
    else this.validIf(call('matches', [this.answer, literal(pattern)], 'boolean', true));
  }

  get attributes(): Attributes {
    const required = or(...this.#requiredIf);
    const valid = and(...this.#validIf);
    const hasRule =
      required.constant !== false || valid.constant !== true || Object.keys(this.#own).length > 0;
    return {
      ...this.#own,
      required: required.constant === true,
      'required-if': !isConstant(required) && required.code,
      'valid-if': valid.constant !== true && valid.code,
      'error-message': (hasRule && [...this.#messages].join(' ')) || undefined,
    };
  }
}
