// Which of the rows that a repeat starts with is a posted one, for its read-only fields' values.
import { flatten } from '../../../core/names.js';
import { idIn } from '../../../core/questions/saved-records.js';
import { plainText } from '../../../core/value-text.js';
import { isObject, type Answers } from '../../../core/values.js';
import type { RowTemplate } from '../../markup/row-template.js';

type Given = ReadonlyMap<string, unknown>;

/** Equal for texts that a field would hold alike. */
const gist = (texts: string[]): string =>
  JSON.stringify(texts.map((text) => (text && isFinite(+text) ? +text : text)));

export class GivenRows {
  readonly rows: Given[] = [];
  readonly #template: RowTemplate;
  readonly #byId = new Map<string, number>();
  /** A new row, which has the template's values, is at -1. */
  readonly #byValues = new Map<string, number>();

  constructor(template: RowTemplate, list: unknown) {
    this.#template = template;
    if (!template.needsGiven || !Array.isArray(list)) return;
    this.#byValues.set(this.#gistOf(undefined), -1);
    for (const answers of list.filter(isObject) as Answers[]) {
      const row = flatten(answers);
      const place = this.rows.push(row) - 1;
      this.#byId.set(idIn(answers), place);
      this.#byValues.set(this.#gistOf(row), place);
    }
  }

  /**
   * Gives the place among `rows`. They move up when one is removed, so a row is known by its id, or
   * else by all its read-only values.
   */
  find(position: number, posted: (name: string) => string): number {
    if (!this.rows.length) return -1;
    const { idName, fixed } = this.#template;
    const id = idName && posted(idName).trim();
    if (id) return this.#byId.get(id) ?? -1;
    const values = gist(fixed.map(({ key }) => posted(key)));
    const isInPlace = values === this.#gistOf(this.rows[position]);
    return isInPlace ? position : (this.#byValues.get(values) ?? position);
  }

  #gistOf(row: Given | undefined): string {
    const texts = this.#template.fixed.map(({ key, defaultValue }) =>
      row?.has(key) ? plainText(row.get(key)) : defaultValue,
    );
    return gist(texts);
  }
}
