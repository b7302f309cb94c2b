import { parseJson } from '../../core/json.js';
import type { MatrixRow } from '../../core/questions/matrix-row.js';
import type { Matrix } from '../../core/questions/matrix.js';
import { fingerprint, isObject, isText, own, toList, toText } from '../../core/values.js';
import type { OnWritten } from '../../dom/controls/page-control.js';
import { keepRadioOnPath, resetControl, writeControls } from '../../dom/controls/writing.js';

/** Each row's chosen value or `null` by its name; with `multiple`, each row's array. */
export type MatrixValue = Record<string, string | string[] | null>;

/** A row's value as the texts that it posts. */
export const textsOf = (value: unknown): string[] => toList(value).map(toText).filter(Boolean);

const nameOf = ({ data }: MatrixRow): string => data.name!;

/** Reads and writes a matrix's rows. It holds on to a value while its row or column is to come. */
export class RowValues {
  readonly held = new Map<string, unknown>();
  readonly #matrix: Matrix;
  /** The rows that `held` doesn't name are to be cleared, once there are any. */
  #clearsRest = false;

  constructor(matrix: Matrix) {
    this.#matrix = matrix;
  }

  get value(): MatrixValue {
    const rows = this.#shown(this.#matrix.rows);
    const entries = rows.map((row) => [nameOf(row), this.#read(row)]);
    return Object.fromEntries(this.#matrix.controls.length ? entries : this.held) as MatrixValue;
  }
  set value(given: unknown) {
    const value = isText(given) ? parseJson(given) : given;
    this.forget();
    for (const entry of isObject(value) ? Object.entries(value) : []) this.held.set(...entry);
    this.#clearsRest = true;
    // A binding echoes what it has read, which leaves out all that is off the path.
    if (this.#matrix.controls.length && fingerprint(value) === fingerprint(this.value))
      this.forget();
    this.applyHeld(isObject(value));
  }

  forget(): void {
    this.held.clear();
    this.#clearsRest = false;
  }

  /** `sparesHidden` leaves a row that is off the path as it is, unless there is a value for it. */
  applyHeld(sparesHidden = false): void {
    const { held } = this;
    if (!(held.size || this.#clearsRest) || !this.#matrix.controls.length) return;
    const { rows } = this.#matrix;
    const clearable = sparesHidden ? this.#shown(rows) : rows;
    const cleared = this.#clearsRest ? clearable : [];
    this.#clearsRest = false;
    const written = rows
      .filter((row) => held.has(nameOf(row)) || cleared.includes(row))
      .filter((row) => write(row, held.get(nameOf(row))));
    for (const row of written) held.delete(nameOf(row));
  }

  /**
   * Takes what the workflow has for the matrix's own name. An object merges, as the workflow's
   * value does, and anything else clears. Only a script overrules what has been entered.
   */
  merge(value: unknown, onWritten?: OnWritten): void {
    const cause = this.#matrix.answer?.cause;
    for (const row of this.#matrix.rows) {
      const answer = row.inputs[0]?.answer;
      const given = isObject(value) ? own(value, nameOf(row)) : null;
      if (!answer || given === undefined || (answer.touched && cause !== 'script')) continue;
      answer.cause = cause;
      this.held.delete(nameOf(row));
      write(row, given, onWritten);
    }
  }

  reset(onWritten: OnWritten): void {
    for (const control of this.#matrix.controls) {
      if (control.answer) control.answer.cause = 'default';
      resetControl(control, onWritten);
    }
  }

  /** A matrix that is off the path as a whole still has its value, as a native control does. */
  #shown(rows: MatrixRow[]): MatrixRow[] {
    return rows.filter((row) => row.inputs.some(({ parent }) => this.#matrix.off || !parent.off));
  }

  #read(row: MatrixRow): unknown {
    return row.read(row.inputs.filter(({ parent }) => this.#matrix.off || !parent.off));
  }
}

/** Gives `false` if the row has no column for the value. */
function write(row: MatrixRow, value: unknown, onWritten?: OnWritten): boolean {
  const { inputs, isMultiple } = row;
  if (!inputs.length) return false;

  const fits = writeControls(inputs, isMultiple, textsOf(value), onWritten);
  if (!fits && !isMultiple) writeControls(inputs, false, null, onWritten);
  if (inputs[0]!.answer) keepRadioOnPath(inputs[0]!.answer);
  return fits;
}
