import { answersIn } from '../form/path.js';
import type { Row } from './row.js';

/** The rows that only `live-min` has asked for. They go with it, unless they have been answered. */
export class SpareRows {
  #rows = new WeakSet<Row>();

  add(row: Row): void {
    this.#rows.add(row);
  }

  has(row: Row | undefined): boolean {
    return this.#rows.has(row!);
  }

  /** The user or a script has chosen the rows that there are. */
  keepAll(): void {
    this.#rows = new WeakSet();
  }

  /** How many of these are left once those at the end have gone. */
  countKept(rows: Row[]): number {
    const isKept = (row: Row): boolean =>
      !this.has(row) || [...answersIn([row])].some(({ touched }) => touched);
    return rows.findLastIndex(isKept) + 1;
  }
}
