import type { Cell } from '../../core/questions/matrix-row.js';
import { setAttribute, setText } from '../../dom/controls/added-nodes.js';
import { alertIcon } from '../../dom/drawing/icons.js';
import { create, setAttributes, setChildren, withText } from '../../dom/drawing/nodes.js';
import { isShown } from '../shared/matrix-and-row.js';

/** @sealed */
interface RowState {
  /** Blank if its text is its label. */
  label: string;
  isDescribed: boolean;
  isDisabled: boolean;
  /** Set, if only to a blank, while the matrix's error is about it. */
  fault: string | undefined;
  cells: readonly Cell[];
}

/** The words beside the control show only in a narrow matrix. They are in its name already. */
const createCell = (index: number): HTMLElement =>
  create(
    'div',
    { part: 'cell', role: 'cell' },
    create('slot', { name: `wf-${index}` }),
    create('span', { 'aria-hidden': 'true' }),
  );

/** A row's shadow root. */
export class RowView {
  readonly #row = create('div', { role: 'row' });
  readonly #header = create('div', { part: 'label', role: 'rowheader' });
  readonly #words = create('div');
  readonly #label = create('div');
  readonly #slot = create('slot');
  readonly #cells: HTMLElement[] = [];
  #icon: SVGElement | undefined;
  #fault: HTMLElement | undefined;

  constructor(root: ShadowRoot) {
    root.append(this.#row);
  }

  update({ label, isDescribed, isDisabled, fault, cells }: RowState): void {
    const isFaulty = fault !== undefined;
    setAttribute(this.#row, 'part', isFaulty ? 'row invalid' : 'row');
    setAttribute(this.#header, 'class', isDisabled && 'disabled');
    setAttributes(this.#slot, { class: isDescribed && 'note', hidden: !!label && !isDescribed });
    // The matrix's error describes each of the row's controls, and once is enough.
    if (fault) this.#fault ??= create('div', { class: 'fault', 'aria-hidden': 'true' });
    setChildren(
      this.#words,
      withText(this.#label, label),
      this.#slot,
      fault && withText(this.#fault!, fault),
    );
    setChildren(this.#header, isFaulty && (this.#icon ??= alertIcon()), this.#words);
    const drawn = cells.map((cell, index) => {
      const element = (this.#cells[index] ??= createCell(index));
      setAttribute(element, 'hidden', !isShown(cell.column));
      setText(element.lastElementChild!, cell.optionLabel());
      return element;
    });
    setChildren(this.#row, this.#header, ...drawn);
  }
}
