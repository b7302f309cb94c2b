import type { FormNode } from '../../core/form/tree.js';
import { Cell } from '../../core/questions/matrix-row.js';
import { createOwn } from '../../dom/controls/added-nodes.js';
import { adapt } from '../../dom/controls/page-control.js';
import type { Column } from '../shared/matrix-and-row.js';

/** The matrix words one error for all its rows, so `required` on a radio is for the browser alone. */
const noFault = (): undefined => undefined;

/** A cell with its radio or checkbox. */
export class PageCell extends Cell {
  constructor(
    column: FormNode,
    readonly input: HTMLInputElement = createOwn('input'),
  ) {
    super(column);
    adapt(input).ownFault = noFault;
  }
}

/**
 * Gives a cell for each column. An answer stays with its value, wherever that now stands. Failing
 * that it stays with its column, whose value is its text and may have been translated.
 */
export function cellsFor(columns: readonly Column[], before: readonly PageCell[]): PageCell[] {
  const spare = new Set(before);
  const take = (fits: (cell: PageCell) => boolean): PageCell | undefined => {
    for (const cell of spare) if (fits(cell) && spare.delete(cell)) return cell;
    return undefined;
  };
  return columns
    .map(({ value }) => take(({ input }) => input.value === value))
    .map((found, index) => {
      const { node, label, exclusive } = columns[index]!;
      const cell = found ?? take(({ column }) => column === node) ?? new PageCell(node);
      cell.column = node;
      cell.text = label;
      cell.isExclusive = !!exclusive;
      return cell;
    });
}

/** Ticking "None of these" clears the rest of the row, and ticking any of those clears it. */
export function keepExclusive(cells: readonly PageCell[], target: EventTarget | null): void {
  const ticked = cells.find(({ input }) => input === target && input.checked);
  for (const cell of ticked ? cells : [])
    if (cell !== ticked && (cell.isExclusive || ticked!.isExclusive)) cell.input.checked = false;
}
