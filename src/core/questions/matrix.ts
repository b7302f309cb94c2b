import { formatList } from '../../locales/formats.js';
import { isChecked } from '../form/control-values.js';
import type { FieldAttributes } from '../form/given-data.js';
import { activeControls } from '../form/path.js';
import { Field, type Answer, type Control, type FormNode } from '../form/tree.js';
import { say } from '../form/wording.js';
import { MAX_MATRIX_COLUMNS, MAX_MATRIX_ROWS, overLimit } from '../limits.js';
import { isBlank, type Answers } from '../values.js';
import { MatrixRow, type Cell } from './matrix-row.js';

export interface MatrixAttributes extends FieldAttributes {
  readonly multiple?: boolean;
}

/** An error names this many rows, and counts the rest. */
const ROWS_NAMED = 3;

/** Why a matrix of this size is refused, if it is, in words for the author. */
export function sizeMistake(rows: number, columns: number): string | undefined {
  const limit =
    (rows > MAX_MATRIX_ROWS && `${MAX_MATRIX_ROWS} rows`) ||
    (columns > MAX_MATRIX_COLUMNS && `${MAX_MATRIX_COLUMNS} columns`);
  return limit ? `${overLimit('The matrix', limit).message}.` : undefined;
}

/**
 * One question that is asked of several rows. Each row is an answer of its own, nested under the
 * matrix's name, so that one row's condition can name another.
 */
export class Matrix<Data extends MatrixAttributes = MatrixAttributes> extends Field<Data> {
  /** What a server or a check has last said of each row. */
  readonly #complaints = new WeakMap<MatrixRow, string>();

  override get name(): string {
    return this.data.name ?? '';
  }

  get rows(): MatrixRow[] {
    const rows: MatrixRow[] = [];
    const gather = (node: FormNode): void =>
      node instanceof MatrixRow ? void rows.push(node) : node.children.forEach(gather);
    gather(this);
    return rows;
  }

  /** The rows that the error which it shows is about. None, if that is about the whole. */
  get faultyRows(): MatrixRow[] {
    const { message } = this;
    if (!message) return [];
    if (!this.errorOf('rule'))
      return this.rows.filter(
        (row) => this.#complaints.has(row) && message.includes(this.#complaints.get(row)!),
      );
    const missing = this.#missingRows;
    return missing.length ? missing : this.rows.filter(contradictionIn);
  }

  get #askedRows(): MatrixRow[] {
    return this.rows.filter((row) => row.isAsked);
  }

  get #missingRows(): MatrixRow[] {
    const needsAll = this.data.required || this.isRequiredNow;
    return this.rows.filter(
      (row) => (needsAll || row.data.required) && !chosenIn(row).length && row.isAsked,
    );
  }

  /** The object that its rows' answers are put in. Nothing is ever entered under its own name. */
  override emptyValue(asTyped?: boolean): unknown {
    if (asTyped) return null;
    const { data, controls } = this;
    return data.disabled || (controls.length && controls.every((it) => it.disabled))
      ? undefined
      : {};
  }

  override readWhole(): Answers | null {
    const entries = this.#askedRows.map((row) => [row.data.name, row.read()] as const);
    return entries.every(([, value]) => isBlank(value)) ? null : Object.fromEntries(entries);
  }

  override ownRule(): string | undefined {
    const missing = this.#missingRows;
    if (missing.length) return say(this, 'requiredRows', { rows: this.#list(missing) });
    return this.data.multiple ? this.rows.map(contradictionIn).find(Boolean) : undefined;
  }

  override ownText(): string {
    return this.#askedRows
      .filter((row) => chosenIn(row).length)
      .map(describe)
      .join(' · ');
  }

  override ownLines(): string[] {
    return this.#askedRows.map(describe);
  }

  override wordComplaint(answer: Answer | undefined, message: string): string {
    const row = this.#askedRows.find(({ inputs }) => inputs[0]!.answer === answer);
    if (!row) return message;
    this.#complaints.set(row, row.labelled(message));
    return row.labelled(message);
  }

  #list(rows: MatrixRow[]): string {
    // "And 1 more row" would be no shorter than that row's label.
    const named = rows.length > ROWS_NAMED + 1 ? rows.slice(0, ROWS_NAMED) : rows;
    const items = named.map(({ label }) => say(this, 'quoted', { text: label }));
    if (named !== rows) items.push(say(this, 'moreRows', { n: rows.length - ROWS_NAMED }));
    return formatList(items, this.lang, 'and');
  }
}

const cellOf = ({ parent }: Control): Cell => parent as Cell;

const chosenIn = ({ inputs }: MatrixRow): Cell[] =>
  activeControls(inputs.filter(isChecked)).map(cellOf);

/** The message if a row has an exclusive column together with others. */
function contradictionIn(row: MatrixRow): string | undefined {
  const chosen = chosenIn(row);
  const exclusive = chosen.length > 1 ? chosen.find(({ isExclusive }) => isExclusive) : undefined;
  return exclusive && row.labelled(say(row, 'exclusive', { label: exclusive.optionLabel() }));
}

function describe(row: MatrixRow): string {
  const labels = chosenIn(row).map((cell) => cell.optionLabel());
  return row.labelled(labels.join(', ') || say(row, 'notProvided'));
}
