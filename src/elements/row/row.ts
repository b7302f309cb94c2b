import { isDisabledNow } from '../../core/form/disabled.js';
import type { Condition } from '../../core/form/given-data.js';
import type { FormNode } from '../../core/form/tree.js';
import { MatrixRow } from '../../core/questions/matrix-row.js';
import { keepOwn, ownChildren, passOn, setAttribute } from '../../dom/controls/added-nodes.js';
import { setDisabled } from '../../dom/controls/disabling.js';
import { textOf } from '../../dom/controls/labels.js';
import { baseStyles } from '../../dom/drawing/styles.js';
import { report } from '../../dom/page/console.js';
import { model, nodeFor, prepare } from '../../dom/page/element-private-side.js';
import { formOf } from '../../dom/page/page-form.js';
import { ConditionalElement } from '../shared/conditional-element.js';
import {
  columns,
  defaultsOf,
  showFault,
  type MarkableRow,
  type RowHolder,
} from '../shared/matrix-and-row.js';
import { property } from '../shared/property.js';
import { renderInto, values } from '../shared/wf-element.js';
import { cellsFor, keepExclusive, PageCell } from './cells.js';
import { styles } from './styles.js';
import { RowView } from './view.js';

/**
 * One row of a `<wf-matrix>`, with a radio or a checkbox for each of its columns.
 *
 * @tag wf-row
 * @slot - Its label; with a `label` attribute, a description under that.
 * @csspart row - The row. It is also `invalid` while the matrix's error is about it.
 * @csspart invalid - The row, while the matrix's error is about it.
 * @csspart label - The label.
 * @csspart cell - Holds one radio or checkbox.
 * @cssstate disabled - Its `disabled-if` holds.
 */
export class WfRow extends ConditionalElement implements MarkableRow {
  /** @internal */
  static override styles = [baseStyles, styles];

  /** Its key in the matrix's value. It is posted as `matrix[name]`. */
  @property() name!: string;
  /** Its label, in place of its text. */
  @property() label!: string;
  /** Needs an answer, though the matrix as a whole may not. */
  @property({ type: Boolean }) required!: boolean;
  /** Shown, but neither checked nor posted. */
  @property({ type: Boolean }) disabled!: boolean;
  /** An expression. While it is true the row shows, but is neither checked nor posted. */
  @property({ attribute: 'disabled-if', type: null }) disabledIf: Condition | undefined;

  /** @internal */
  readonly [model]: MatrixRow = new MatrixRow(this);

  #cells: PageCell[] = [];
  #view: RowView | undefined;
  /** While the matrix's error is about it: what it says under its label. */
  #fault: string | undefined;

  constructor() {
    super();
    // While capturing, so that the form and the page find the other boxes cleared.
    // What a script or a draft gives is left as it is, for the rules to refuse.
    const clear = ({ target }: Event): unknown =>
      formOf(this[model])?.isWriting || keepExclusive(this.#cells, target);
    this.addEventListener('input', clear, true);
  }

  get #matrix(): RowHolder | undefined {
    const holder = this[model].field?.data;
    return holder && columns in holder ? (holder as RowHolder) : undefined;
  }

  /** @internal */
  [prepare](): void {
    const row = this[model];
    const matrix = this.#matrix;
    const { mistake } = row;
    if (mistake) report(this, mistake);
    if (!matrix && !this.closest('wf-matrix'))
      report(this, 'is outside a matrix. Put it inside a <wf-matrix>.');
    row.text = textOf(this);
    // A clone of this element brings its inputs along, chosen or not.
    const before = this.#cells.length
      ? this.#cells
      : ownChildren(this).map((input) => new PageCell(row, input as HTMLInputElement));
    this.#cells = matrix && !mistake ? cellsFor(matrix[columns], before) : [];
    if (matrix) this.#equip(matrix);
    keepOwn(
      this,
      this.#cells.map(({ input }) => input),
    );
    this.requestUpdate();
  }

  /** @internal */
  [nodeFor](child: Element): FormNode | undefined {
    return this.#cells.find(({ input }) => input === child);
  }

  /** @internal */
  [showFault](isFaulty: boolean, note: string): void {
    const fault = isFaulty ? note : undefined;
    if (fault !== this.#fault) this.requestUpdate();
    this.#fault = fault;
  }

  /** @internal */
  protected [renderInto](root: ShadowRoot): void {
    const row = this[model];
    (this.#view ??= new RowView(root)).update({
      label: this.label || (row.text ? '' : this.name),
      isDescribed: !!this[values].label && !!row.text,
      isDisabled: this.disabled || !!this.#matrix?.disabled || isDisabledNow(row),
      fault: this.#fault,
      cells: this.#cells,
    });
  }

  #equip(matrix: RowHolder): void {
    const row = this[model];
    const { multiple } = matrix;
    const name = row.inputName || null;
    const defaults = matrix[defaultsOf](this.name);
    this.#cells.forEach(({ input }, index) => {
      const { value, label, checked, disabled } = matrix[columns][index]!;
      setAttribute(input, 'type', multiple ? 'checkbox' : 'radio');
      setAttribute(input, 'name', name);
      setAttribute(input, 'value', value);
      setAttribute(input, 'checked', defaults.length ? defaults.includes(value) : checked);
      setAttribute(input, 'slot', `wf-${index}`);
      passOn(input, 'aria-label', row.labelled(label));
      passOn(input, 'required', !multiple && (matrix.required || this.required));
      setDisabled(input, matrix.disabled || this.disabled || !!disabled);
    });
  }
}
