import type { Answer } from '../../../core/form/tree.js';
import { isRecord } from '../../../core/json.js';
import { getAt, keyOf, setAt, type Path } from '../../../core/names.js';
import type { Answers } from '../../../core/values.js';

/** Where an answer goes in a `value`. */
export class Place {
  readonly answer: Answer;
  readonly holderPath: Path;
  readonly holderKey: string;
  /** Its key in its holder, if setting that can do nothing else, such as reach a prototype. */
  readonly plainKey: string | undefined;

  constructor(answer: Answer) {
    const key = answer.path.at(-1)!;
    this.answer = answer;
    this.holderPath = answer.path.slice(0, -1);
    this.holderKey = keyOf(this.holderPath);
    this.plainKey = key in {} || answer.isRepeat ? undefined : key;
  }
}

/** Gives what `nest` does, without finding the holder anew for each answer in it. */
export class Nesting {
  readonly value: Answers = {};
  #holder: Answers | undefined = this.value;
  #holderKey = '';

  put({ answer, holderPath, holderKey, plainKey }: Place, item: unknown): void {
    if (holderKey !== this.#holderKey || !this.#holder) {
      const holder = getAt(this.value, holderPath);
      this.#holder = isRecord(holder) ? holder : undefined;
      this.#holderKey = holderKey;
    }
    if (this.#holder && plainKey !== undefined) return void (this.#holder[plainKey] = item);
    setAt(this.value, answer.path, answer.nodes[0]?.withEarlier?.(item, this.value) ?? item);
    this.#holder = undefined;
  }
}
