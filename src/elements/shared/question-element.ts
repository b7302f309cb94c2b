import { fireInputAndChange } from '../../dom/controls/writing.js';
import { contentStyles } from '../../dom/drawing/content-styles.js';
import { css } from '../../dom/drawing/css.js';
import { create, setChildren, withText } from '../../dom/drawing/nodes.js';
import { addPageStyles } from '../../dom/drawing/page-styles.js';
import { baseStyles, fieldStyles } from '../../dom/drawing/styles.js';
import { model } from '../../dom/page/element-private-side.js';
import { formOf } from '../../dom/page/page-form.js';
import { FieldElement } from './field-element.js';

addPageStyles(css`
  wf-rating,
  wf-matrix,
  wf-ranking,
  wf-date,
  wf-file {
    margin-block-end: var(--_gap);
  }
  :where(label, input, select, textarea):where(:not([data-wf-own]))
    + :is(wf-rating, wf-matrix, wf-ranking, wf-date, wf-file) {
    margin-block-start: var(--_gap);
  }
`);

export const questionStyles = [
  baseStyles,
  contentStyles,
  fieldStyles,
  css`
    [part='hint'] {
      margin-block: -0.25em 0.5em;
    }
  `,
];

/** A field that makes several controls, and groups them under its label. */
export abstract class QuestionElement extends FieldElement {
  #group: HTMLElement | undefined;
  #legend: HTMLElement | undefined;

  /** What stands between the hint and the error. Nodes that are given again stay where they are. */
  protected abstract content(): (Node | undefined)[];

  protected makesControls(): boolean {
    return true;
  }

  /** The nodes of its hint and its error, for those of its controls that they are about. */
  protected get notes(): (HTMLElement | undefined)[] {
    return ['wf-hint', 'wf-error'].map((slot) => this.noteNodes().find((it) => it?.slot === slot));
  }

  /** Tells the form and the page of an edit that no native control has fired an event for. */
  protected announceEdit(): void {
    const field = this[model];
    if (field.answer) field.answer.cause = 'user';
    formOf(field)?.look();
    fireInputAndChange(this);
  }

  /** @internal */
  protected renderInto(root: ShadowRoot): void {
    this.describeControls();
    this.#group ??= root.appendChild(create('fieldset'));
    this.#legend ??= create('legend', { part: 'label' }, create('slot', { name: 'label' }));
    setChildren(
      this.#group,
      withText(this.#legend.firstElementChild!, this.label) && this.#legend,
      this.hintPart(),
      ...this.content(),
      this.verdictPart(),
    );
  }
}
