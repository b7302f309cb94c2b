import type { Change } from '../../core/form/answers.js';
import { nameInRow, nameOfRow } from '../../core/questions/repeat.js';
import { rowsAround } from '../../core/questions/row.js';
import type { Repeat } from '../../core/questions/repeat.js';
import type { Row } from '../../core/questions/row.js';
import { idIn, isId, isRemoval } from '../../core/questions/saved-records.js';
import type { NameStyle, RowPlace } from '../../core/questions/saved-rows.js';
import { own, type Answers } from '../../core/values.js';
import { postAlso, type Entry } from '../../dom/controls/extra-inputs.js';
import { formOf } from '../../dom/page/page-form.js';
import { ManagementForm } from './management-form.js';
import { countPageRows, idNameIn, idOfRow } from './saved-records.js';

interface RepeatElement extends HTMLElement {
  name: string;
  nameStyle: NameStyle;
  removeName: string;
}

/** The indexes that a repeat's rows are posted under, and what is posted beside them. */
export class PostedRows {
  readonly #host: RepeatElement;
  readonly #node: Repeat;
  readonly #rows: Map<Element, Row>;
  readonly #management: ManagementForm;
  #removed: RowPlace[] = [];
  /** The rows that a server has sent back marked as removed, with a form that it has refused. */
  #marked: RowPlace[] = [];
  /** How many rows of its list the page has drawn itself. They come first. */
  #pageRows = 0;
  #savedOnPage = 0;

  constructor(host: RepeatElement, node: Repeat, rows: Map<Element, Row>) {
    this.#host = host;
    this.#node = node;
    this.#rows = rows;
    this.#management = new ManagementForm(host);
  }

  get #needsIds(): boolean {
    return !!this.#host.removeName || this.#host.nameStyle === 'django';
  }

  hasMarked(rows: Answers[]): boolean {
    return Array.isArray(rows) && rows.some(this.#isMarked);
  }

  /** Takes note of the repeat's new `value`. Gives the rows that aren't marked as removed. */
  take(rows: Answers[]): Answers[] {
    if (!this.hasMarked(rows)) {
      this.replace(Array.isArray(rows) ? rows : []);
      return rows;
    }
    this.#marked = rows.flatMap((row, index): RowPlace[] =>
      this.#isMarked(row) && idIn(row) ? [[idIn(row), index]] : [],
    );
    this.reset();
    return rows.filter((row) => !this.#isMarked(row));
  }

  /** A script has given these rows. */
  replace(rows: unknown[]): void {
    this.#node.saved.replaceWith(rows.map(idIn));
  }

  /** Leaves only the rows removed that the page has given so. */
  reset(): void {
    this.#node.saved.restore(this.#marked);
  }

  forget(): void {
    this.#marked = [];
    this.reset();
  }

  /** Gives each row its id and its names. */
  number(): void {
    const { name, nameStyle, removeName } = this.#host;
    const node = this.#node;
    const { count, saved } = countPageRows(this.#host, name);
    // With no sign of saved records, fields of the same name are another branch's.
    this.#pageRows = saved || this.#needsIds ? count : 0;
    this.#savedOnPage = saved;
    // Django's names don't nest, so the page's rows are no part of the repeat's answer.
    node.firstRow = nameStyle === 'django' ? 0 : this.#pageRows;
    if (!removeName) this.forget();
    const ids = this.#readIds();
    const around = rowsAround(node);
    const owner = around.map(({ id }) => id);
    const listName = around[0]?.nameInValue(name) ?? name;
    const { indexes, removed } = node.saved.number(ids, nameStyle, `${owner}`);
    this.#removed = removed;
    [...this.#rows.values()].forEach((row, position) => {
      row.id = ids[position]!;
      row.valueName = `${listName}[${node.firstRow + position}]`;
      row.name = nameOfRow(name, this.#pageRows + indexes[position]!, nameStyle);
    });
  }

  /** The form has been scanned. A plain repeat posts nothing more, and so costs a key nothing. */
  onScan(): void {
    if (this.#needsIds) formOf(this.#node)!.followers.push(this.#follow);
    else postAlso(this.#host, 'rows', []);
  }

  /** Follows each look at the answers, which may have changed an id or the path. */
  readonly #follow = (changes: Change[]): void => {
    const form = formOf(this.#node)!;
    if (changes.some(({ answer }) => isId(answer?.path.at(-1))) && this.#hasOtherIds()) {
      form.invalidate();
      form.sync();
    } else form.quietly(() => postAlso(this.#host, 'rows', this.#entries()));
  };

  readonly #isMarked = (row: unknown): boolean => isRemoval(own(row, this.#host.removeName));

  #hasOtherIds(): boolean {
    const rows = [...this.#rows.values()];
    return this.#readIds().some((id, position) => id !== rows[position]!.id);
  }

  /** Of two rows with one id, the second counts as new. */
  #readIds(): string[] {
    const seen = new Set<string>();
    return [...this.#rows.keys()].map((row) => {
      const id = this.#needsIds ? idOfRow(row) : '';
      const isFirst = !seen.has(id);
      seen.add(id);
      return isFirst ? id : '';
    });
  }

  #entries(): Entry[] {
    const { name, nameStyle, removeName } = this.#host;
    const { off, answer } = this.#node;
    const rows = [...this.#rows.values()].filter((row) => !off && !row.hidden);
    const removed = off ? [] : this.#removed;
    const idName = idNameIn(this.#host);
    const entries = removed.flatMap(([id, index]): Entry[] => {
      const row = nameOfRow(name, this.#pageRows + index, nameStyle);
      return [
        [nameInRow(row, idName ?? 'id', nameStyle), id],
        [nameInRow(row, removeName, nameStyle), 1],
      ];
    });
    // Of repeats with one name in several branches, one gives the counts.
    if (nameStyle !== 'django' || answer?.node !== this.#node) return entries;
    const total = this.#pageRows + removed.length + rows.length;
    const initial = this.#savedOnPage + removed.length + rows.filter(({ id }) => id).length;
    return [...this.#management.update(total, idName ? initial : undefined), ...entries];
  }
}
