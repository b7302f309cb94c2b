import { readAnswer } from '../../../core/form/answers.js';
import type { Answer, Field } from '../../../core/form/tree.js';
import type { Answers } from '../../../core/values.js';
import { Nesting, Place } from './nesting.js';
import type { PostedName } from '../controls/posted-name.js';
import { shortcutFor, type Shortcut } from './shortcut.js';

/** Each of a list, with its shortcut if it has one. */
type Paired<Item> = { item: Item; shortcut: Shortcut | undefined }[];

function unsureOf<Item>(pairs: Paired<Item>): Item[] {
  const unsure: Item[] = [];
  for (const { item, shortcut } of pairs) if (!shortcut?.isSure) unsure.push(item);
  return unsure;
}

/** All of a model's shortcuts. */
export class Shortcuts {
  readonly #all: Shortcut[];
  readonly #names: Paired<PostedName>;
  readonly #fields: Paired<Field>;
  readonly #places: Paired<Place>;

  /** `answers` are those of the `value`. */
  constructor(names: PostedName[], fields: Field[], answers: Answer[]) {
    this.#names = names.map((item) => ({ item, shortcut: shortcutFor(item) }));
    this.#all = this.#names.flatMap(({ shortcut }) => shortcut ?? []);
    const byField = new Map(this.#all.map((shortcut) => [shortcut.field, shortcut]));
    const byAnswer = new Map(this.#all.map((shortcut) => [shortcut.answer, shortcut]));
    this.#fields = fields.map((item) => ({ item, shortcut: byField.get(item) }));
    this.#places = answers.map((it) => ({ item: new Place(it), shortcut: byAnswer.get(it) }));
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
    const nesting = new Nesting();
    for (const { item, shortcut } of this.#places) {
      const value = shortcut?.isSure ? shortcut.value : readAnswer(item.answer);
      if (value !== undefined) nesting.put(item, value);
    }
    return nesting.value;
  }
}
