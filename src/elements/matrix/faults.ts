// Ties a matrix's hint and error to its rows.
import { isChecked } from '../../core/form/control-values.js';
import { activeControls } from '../../core/form/path.js';
import { say } from '../../core/form/wording.js';
import type { Matrix } from '../../core/questions/matrix.js';
import { setAttribute } from '../../dom/controls/added-nodes.js';
import { describeBy } from '../../dom/errors/aria-descriptions.js';
import { elementOf } from '../../dom/page/element-private-side.js';
import { showFault, type MarkableRow } from '../shared/matrix-and-row.js';

/** The hint is read out with the first row alone, and the error with each row that is at fault. */
export function markRows(matrix: Matrix, [hint, error]: (HTMLElement | undefined)[]): void {
  const { rows, faultyRows } = matrix;
  const first = rows.find((row) => row.isAsked);
  const isRule = matrix.errorOf('rule');
  for (const row of rows) {
    const isFaulty = faultyRows.includes(row);
    const isInvalid = faultyRows.length ? isFaulty : !!matrix.message;
    const isMissing = isFaulty && isRule && !activeControls(row.inputs).some(isChecked);
    (row.data as MarkableRow)[showFault](isFaulty, isMissing ? say(row, 'requiredChoice') : '');
    for (const input of row.inputs.map(elementOf)) {
      setAttribute(input, 'aria-invalid', isInvalid && 'true');
      describeBy(input, [row === first ? hint : undefined, isInvalid ? error : undefined]);
    }
  }
}

/** Where Tab would enter the first row that is at fault, or with none, the first row. */
export function firstAtFault(matrix: Matrix): HTMLElement | undefined {
  const row = matrix.faultyRows[0] ?? matrix.rows.find((it) => it.isAsked);
  const inputs = activeControls(row?.inputs ?? []);
  const input = inputs.find(isChecked) ?? inputs[0];
  return input && elementOf(input);
}
