import { contentStyles } from '../../dom/drawing/content-styles.js';
import { css } from '../../dom/drawing/css.js';
import { create, setChildren, withText } from '../../dom/drawing/nodes.js';
import { addPageStyles } from '../../dom/drawing/more-page-styles.js';
import { baseStyles, fieldStyles } from '../../dom/drawing/styles.js';
import { FieldElement, notes } from './field-element.js';
import type { FieldNotes } from './field-notes.js';
import { renderInto } from './wf-element.js';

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

export const content = Symbol();

/** The nodes of a question's hint and error, for those of its controls that they are about. */
export const hintAndErrorIn = ({ nodes }: FieldNotes): (HTMLElement | undefined)[] =>
  ['wf-hint', 'wf-error'].map((slot) => nodes.find((it) => it?.slot === slot));

/** A field that makes several controls, and groups them under its label. */
export abstract class QuestionElement extends FieldElement {
  #group: HTMLElement | undefined;
  #legend: HTMLElement | undefined;

  /** @internal What stands between the hint and the error. Nodes that are given again stay put. */
  protected abstract [content](): (Node | undefined)[];

  /** @internal */
  protected [renderInto](root: ShadowRoot): void {
    this[notes].describeControls(true);
    this.#group ??= root.appendChild(create('fieldset'));
    this.#legend ??= create('legend', { part: 'label' }, create('slot', { name: 'label' }));
    setChildren(
      this.#group,
      withText(this.#legend.firstElementChild!, this.label) && this.#legend,
      this[notes].hintPart(),
      ...this[content](),
      this[notes].verdictPart(),
    );
  }
}
