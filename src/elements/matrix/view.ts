import { setAttribute, setText } from '../../dom/controls/added-nodes.js';
import { create, setChildren } from '../../dom/drawing/nodes.js';

// In em. The first is the basis of a row's label in the styles too.
const LABEL_WIDTH = 9;
const NARROWEST_COLUMN = 2.75;
const WIDEST_COLUMN = 8;
const LETTER_WIDTH = 0.5;
const COLUMN_PADDING = 0.75;

/** With more rows than this, the columns' labels stay in view. */
const SHORT_TABLE = 8;

/** Enough for the longest word, going by its letters, as measuring would force a layout. */
function columnWidth(labels: string[]): number {
  const letters = Math.max(0, ...labels.flatMap((it) => it.split(/[\s-]/).map((it) => it.length)));
  const width = letters * LETTER_WIDTH + COLUMN_PADDING;
  return Math.min(Math.max(width, NARROWEST_COLUMN), WIDEST_COLUMN);
}

/** The table around a matrix's rows, with the labels of its columns. */
export class MatrixView {
  readonly #header = create('div', { part: 'header', role: 'row' });
  readonly #corner = create('div', { role: 'cell' });
  readonly #columns: HTMLElement[] = [];
  readonly frame = create(
    'div',
    { class: 'frame' },
    create('div', { part: 'table', role: 'table' }, this.#header, create('slot')),
  );

  update(labels: string[], rowCount: number): void {
    const width = columnWidth(labels);
    const { style } = this.frame;
    style.setProperty('--_count', `${labels.length}`);
    style.setProperty('--_column', `${width}`);
    style.setProperty('--_needed', `${LABEL_WIDTH + labels.length * width}`);
    setAttribute(this.#header, 'class', rowCount > SHORT_TABLE && 'long');
    const columns = labels.map((label, index) => {
      const column = (this.#columns[index] ??= createColumn());
      setText(column.firstElementChild!, label);
      return column;
    });
    setChildren(this.#header, this.#corner, ...columns);
  }
}

const createColumn = (): HTMLElement =>
  create('div', { part: 'column', role: 'columnheader' }, create('div', { class: 'note' }));
