import { isGiven } from '../../core/form/given-data.js';
import type { MatrixRow } from '../../core/questions/matrix-row.js';
import { Matrix, sizeMistake } from '../../core/questions/matrix.js';
import { own } from '../../core/values.js';
import { keepOwn } from '../../dom/controls/added-nodes.js';
import type { OnWritten } from '../../dom/controls/page-control.js';
import { report } from '../../dom/page/console.js';
import {
  elementOf,
  focusTarget,
  forget,
  model,
  nodeOf,
  optionsChanged,
  prepare,
  scanned,
  writeValue,
} from '../../dom/page/element-private-side.js';
import { formOf } from '../../dom/page/page-form.js';
import { offerOf } from '../shared/choice-and-option.js';
import { absorbValue, notes } from '../shared/field-element.js';
import {
  columns,
  defaultsOf,
  isShown,
  type Column,
  type RowHolder,
} from '../shared/matrix-and-row.js';
import { property } from '../shared/property.js';
import {
  content,
  hintAndErrorIn,
  QuestionElement,
  questionStyles,
} from '../shared/question-element.js';
import { mirrorArrows } from '../shared/radios.js';
import { firstAtFault, markRows } from './faults.js';
import { RowValues, textsOf, type MatrixValue } from './row-values.js';
import { styles } from './styles.js';
import { MatrixView } from './view.js';

/**
 * One question that is asked of several rows: a table, or in a narrow place one question a row.
 *
 * @tag wf-matrix
 * @slot - A `<wf-row>` for each row, and a `<wf-option>` for each column.
 * @slot label - The question, with markup. It wins over the attribute.
 * @slot hint - The hint, with markup. It wins over the attribute.
 * @csspart label - The question.
 * @csspart hint - The hint.
 * @csspart table - Holds the header and the rows.
 * @csspart header - The row of the columns' labels.
 * @csspart column - A column's label.
 * @csspart error - The error.
 * @csspart mark - The tick on a valid answer.
 * @cssprop --wf-sticky-top - How far from the top a long table's header stays; 0 by default.
 * @cssstate valid - It has been judged and has passed.
 * @cssstate invalid - It shows an error.
 * @cssstate disabled - Its `disabled-if` holds.
 * @cssstate busy - Its `validator` or `remote` is running.
 */
export class WfMatrix extends QuestionElement implements RowHolder {
  /** @internal */
  static override styles = [...questionStyles, styles];

  /** Lets several columns be chosen in a row. Each row's answer is then an array. */
  @property({ type: Boolean }) multiple!: boolean;
  /** The values that it starts with and is reset to, as a JSON object. */
  @property({ attribute: 'value', type: Object }) defaultValue: MatrixValue | undefined;

  /** @internal */
  readonly [model]: Matrix = new Matrix(this);
  /** @internal */
  [columns]: Column[] = [];

  readonly #values = new RowValues(this[model]);
  #view: MatrixView | undefined;

  constructor() {
    super();
    const matrix = this[model];
    const hearEdit = ({ target }: Event): void => {
      const row = nodeOf((target as Element).parentNode);
      this.#values.held.delete(row?.data.name ?? '');
      // With `error-message` the words stay the same, while the rows at fault change.
      if (matrix.message) this.requestUpdate();
    };
    this.addEventListener('input', hearEdit, true);
    this.addEventListener('keydown', (event) => mirrorArrows(event, matrix));
  }

  /** Each row's chosen value or `null`, by its name; with `multiple`, arrays. Setting fires no event. */
  get value(): MatrixValue {
    if (this.isConnected) formOf(this[model])?.sync();
    return this.#values.value;
  }
  set value(value: unknown) {
    this.#values.value = value;
    absorbValue(this[model]);
    this.requestUpdate();
  }

  /** @internal */
  [defaultsOf](row: string): string[] {
    return textsOf(own(this.defaultValue, row));
  }

  /** @internal */
  [writeValue](value: unknown, onWritten?: OnWritten): boolean {
    const isReset = value === this.defaultValue && this[model].answer?.cause !== 'script';
    if (isReset) this.#values.reset(onWritten!);
    else this.#values.merge(value, onWritten);
    return true;
  }

  /** @internal */
  [forget](): void {
    this.#values.forget();
  }

  /** @internal */
  [focusTarget](): HTMLElement | undefined {
    return firstAtFault(this[model]);
  }

  /** @internal Its rows are prepared next, and need the columns wherever those stand. */
  [prepare](): void {
    const nodes = [...this.querySelectorAll('wf-option')].flatMap((it) => nodeOf(it) ?? []);
    const mistake = sizeMistake(this.querySelectorAll('wf-row').length, nodes.length);
    if (mistake) report(this, mistake);
    if (!this.name) report(this, 'needs a name, or its rows post nothing.');
    this[columns] = mistake ? [] : nodes.map((node) => ({ ...offerOf(node)!, node }));
    keepOwn(this, this[notes].nodes);
    this.requestUpdate();
  }

  /** @internal */
  [scanned](): void {
    reportSharedNames(this[model].rows);
    this.#values.applyHeld();
  }

  /** @internal A row or a column has joined or left the path, or has another live label. */
  [optionsChanged](): void {
    const isRelabelled = this[columns].some(({ node, label }) => offerOf(node)!.label !== label);
    if (isRelabelled) {
      this[prepare]();
      for (const row of this[model].rows) elementOf(row)[prepare]!();
    }
    this.requestUpdate();
  }

  /** @internal */
  protected [content](): HTMLElement[] {
    markRows(this[model], hintAndErrorIn(this[notes]));
    const view = (this.#view ??= new MatrixView());
    const labels = this[columns].filter(({ node }) => isShown(node)).map(({ label }) => label);
    view.update(labels, this[model].rows.filter(isShown).length);
    return [view.frame];
  }
}

/** Rows may share a name only as branches do, with one of them on the path at a time. */
function reportSharedNames(rows: MatrixRow[]): void {
  const names = new Set<string | undefined>();
  for (const row of rows) {
    const { name, showIf } = row.data;
    if (isGiven(showIf) || row.parent !== row.field || !name) continue;
    if (names.has(name))
      report(elementOf(row), 'has the name of an earlier row. Give each row its own.');
    names.add(name);
  }
}
