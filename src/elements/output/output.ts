import { html, nothing, render } from 'lit/html.js';
import type { Conditions } from '../../core/form/conditions.js';
import type { FormNode } from '../../core/form/tree.js';
import { css } from '../../dom/drawing/css.js';
import { report } from '../../dom/page/console.js';
import { follow, readersOf } from '../../dom/page/followers.js';
import { workflowListeners } from '../../dom/page/joining-a-form.js';
import { draw, model, nodeOf, scanned } from '../../dom/page/element-private-side.js';
import { formOf } from '../../dom/page/page-form.js';
import { ConditionalElement } from '../shared/conditional-element.js';
import { property } from '../shared/property.js';
import { renderInto } from '../shared/wf-element.js';
import { PageOutput } from './page-output.js';

const styles = css`
  :host([hidden]),
  :host(:state(off)) {
    display: none;
  }
`;

/**
 * Shows the live value of an expression, as text. With a name it is an answer too.
 *
 * @tag wf-output
 */
export class WfOutput extends ConditionalElement {
  /** @internal */
  static override styles = [styles];

  /** What to show. */
  @property() expression!: string;
  /** Makes it an answer: in `value` and other expressions, and posted plainly. */
  @property() name!: string;
  /** Lists it in the summary, and names it for screen readers. */
  @property() label!: string;
  /** The id of the workflow to read, if it stands outside that. */
  @property() for!: string;
  /** `Intl.NumberFormat` options for a number, such as `{"style":"currency","currency":"EUR"}`. */
  @property({ type: Object }) format: Intl.NumberFormatOptions | undefined;

  /** @internal */
  readonly [model]: PageOutput = new PageOutput(this);

  get #source(): FormNode | undefined {
    return this[model].source;
  }

  /** The expression's value. */
  get value(): unknown {
    formOf(this[model])?.sync();
    if (this.#source) formOf(this.#source)?.sync();
    return this[model].result;
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    workflowListeners.delete(this.#noteWorkflow);
    this.#visit(undefined);
  }

  /** @internal */
  [scanned](): void {
    this.#findSource();
    queueMicrotask(() => this[draw]());
  }

  /** @internal */
  [follow](conditions: Conditions, source?: FormNode): void {
    if (source) this[model].followSource(conditions);
  }

  /** @internal */
  protected [renderInto](root: ShadowRoot): void {
    render(html`<output aria-label=${this.label || nothing}>${this[model].text}</output>`, root);
  }

  #findSource(): void {
    const root = this.getRootNode() as Partial<Document> & Node;
    const target = this.for ? root.getElementById?.(this.for) : undefined;
    const source = nodeOf(target);
    // An answer belongs to the workflow that it stands in.
    const isAnswerInside = source && this.name && this[model].isWithin(source);
    this.#visit(isAnswerInside ? undefined : source);
    if (this.#source && this.name)
      report(
        this,
        'is no answer of a workflow that it stands outside. Move it in, or remove its name.',
      );
    if (!this.for || !this.isConnected) return;
    if (!target && document.readyState === 'complete')
      report(
        this,
        `for="${this.for}" is the id of no element. Give a <wf-workflow> that id.`,
        'warn',
      );
    workflowListeners.add(this.#noteWorkflow);
  }

  /** The workflow may come later, or be replaced. */
  readonly #noteWorkflow = (workflow: Element): void => {
    if (workflow.id === this.for || workflow === this.#source?.data)
      formOf(this[model])?.invalidate();
  };

  #visit(source: FormNode | undefined): void {
    if (this.#source) readersOf.get(this.#source)!.delete(this);
    this[model].source = source;
    if (!source) return;
    readersOf.set(source, (readersOf.get(source) ?? new Set()).add(this));
    formOf(source)?.invalidate();
  }
}
