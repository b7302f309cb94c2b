import { nest, readAnswer } from '../../core/form/answers.js';
import type { Answer, Field } from '../../core/form/tree.js';
import type { Answers } from '../../core/values.js';
import type { PostedName } from './posted-name.js';
import { shortcutFor, type Shortcut } from './shortcut.js';

/** Each of a list, with its shortcut if it has one. */
type Paired<Item> = { item: Item; shortcut: Shortcut | undefined }[];

function unsureOf<Item>(pairs: Paired<Item>): Item[] {
  const unsure: Item[] = [];
  for (const { item, shortcut } of pairs) if (!shortcut?.isSure) unsure.push(item);
  return unsure;
}

/** Setting it in a plain object can do nothing else, such as reach a prototype. */
const isPlainKey = ({ path, key }: Answer): boolean => path.length === 1 && !(key in {});

/** All of a model's shortcuts. */
export class Shortcuts {
  readonly #all: Shortcut[];
  readonly #names: Paired<PostedName>;
  readonly #fields: Paired<Field>;
  readonly #answers: Paired<Answer>;
  readonly #byAnswer: Map<Answer, Shortcut>;
  readonly #isFlat: boolean;

  /** `answers` are those of the `value`. */
  constructor(names: PostedName[], fields: Field[], answers: Answer[]) {
    this.#names = names.map((item) => ({ item, shortcut: shortcutFor(item) }));
    this.#all = this.#names.flatMap(({ shortcut }) => shortcut ?? []);
    const byField = new Map(this.#all.map((shortcut) => [shortcut.field, shortcut]));
    this.#byAnswer = new Map(this.#all.map((shortcut) => [shortcut.answer, shortcut]));
    this.#fields = fields.map((item) => ({ item, shortcut: byField.get(item) }));
    this.#answers = answers.map((item) => ({ item, shortcut: this.#byAnswer.get(item) }));
    this.#isFlat = answers.every(isPlainKey);
  }

  get unsureNames(): PostedName[] {
    return unsureOf(this.#names);
  }

  get unsureFields(): Field[] {
    return unsureOf(this.#fields);
  }

  look(): void {
    for (const shortcut of this.#all) shortcut.look();
  }

  forget(): void {
    for (const shortcut of this.#all) shortcut.forget();
  }

  readValue(): Answers {
    const read = (answer: Answer, shortcut = this.#byAnswer.get(answer)): unknown =>
      shortcut?.isSure ? shortcut.value : readAnswer(answer);
    if (!this.#isFlat)
      return nest(
        this.#answers.map(({ item }) => item),
        read,
      );
    const flat: Answers = {};
    for (const { item, shortcut } of this.#answers) {
      const value = read(item, shortcut);
      if (value !== undefined) flat[item.key] = value;
    }
    return flat;
  }
}
