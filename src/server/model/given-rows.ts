// Which of the rows that a repeat starts with is a posted one, for its read-only fields' values.
import { flatten } from '../../core/names.js';
import { idIn } from '../../core/questions/saved-records.js';
import { plainText } from '../../core/value-text.js';
import { isObject, type Answers } from '../../core/values.js';
import type { RowTemplate } from '../markup/row-template.js';

type Given = ReadonlyMap<string, unknown>;

/** Equal for texts that a field would hold alike. */
const gist = (texts: string[]): string =>
  JSON.stringify(texts.map((text) => (text && isFinite(+text) ? +text : text)));

export class GivenRows {
  readonly #template: RowTemplate;
  readonly #rows: Given[] = [];
  readonly #byId = new Map<string, Given>();
  /** A new row, which has the template's values, is `undefined`. */
  readonly #byValues = new Map<string, Given | undefined>();

  constructor(template: RowTemplate, list: unknown) {
    this.#template = template;
    if (!template.needsGiven || !Array.isArray(list)) return;
    this.#byValues.set(this.#gistOf(undefined), undefined);
    for (const answers of list.filter(isObject) as Answers[]) {
      const row = flatten(answers);
      this.#rows.push(row);
      this.#byId.set(idIn(answers), row);
      this.#byValues.set(this.#gistOf(row), row);
    }
  }

  /** Rows move up when one is removed, so a row is known by its id, or else by all those values. */
  find(position: number, posted: (name: string) => string): Given | undefined {
    if (!this.#rows.length) return undefined;
    const { idName, fixed } = this.#template;
    const id = idName && posted(idName).trim();
    if (id) return this.#byId.get(id);
    const inPlace = this.#rows[position];
    const values = gist(fixed.map(({ key }) => posted(key)));
    const isMoved = this.#byValues.has(values) && values !== this.#gistOf(inPlace);
    return isMoved ? this.#byValues.get(values) : inPlace;
  }

  #gistOf(row: Given | undefined): string {
    const texts = this.#template.fixed.map(({ key, defaultValue }) =>
      row?.has(key) ? plainText(row.get(key)) : defaultValue,
    );
    return gist(texts);
  }
}
