import { html, render, type TemplateResult } from 'lit/html.js';
import type { Conditions } from '../../core/form/conditions.js';
import { FormNode } from '../../core/form/tree.js';
import { isObject, toList, toText } from '../../core/values.js';
import { css } from '../../dom/drawing/css.js';
import { report, reporting } from '../../dom/page/console.js';
import { follow, readersOf } from '../../dom/page/live-value-elements.js';
import { workflowListeners } from '../../dom/page/joining-a-form.js';
import { draw, model, nodeOf, scanned } from '../../dom/page/element-private-side.js';
import { formOf } from '../../dom/page/page-form.js';
import { formatNumber } from '../../locales/wording.js';
import { property } from '../shared/property.js';
import { WfElement } from '../shared/wf-element.js';

/**
 * Shows the live value of an expression, as text.
 *
 * @tag wf-output
 */
export class WfOutput extends WfElement {
  /** @internal */
  static override styles = css`
    :host([hidden]) {
      display: none;
    }
  `;

  /** What to show. */
  @property({ type: String }) expression!: string;
  /** The id of the workflow to read, if it stands outside that. */
  @property({ type: String }) for!: string;
  /** `Intl.NumberFormat` options for a number, such as `{"style":"currency","currency":"EUR"}`. */
  @property({ type: Object }) format: Intl.NumberFormatOptions | undefined;

  /** @internal */
  readonly [model]: FormNode = new FormNode(this);

  #value: unknown;
  #text = '';
  /** The workflow that `for` names. */
  #source: FormNode | undefined;

  /** The expression's value. */
  get value(): unknown {
    formOf(this[model])?.sync();
    if (this.#source) formOf(this.#source)?.sync();
    return this.#value;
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
    const node = this[model];
    if (!source && this.#source) return;
    // Names and `props` are the workflow's, while mistakes are reported as this element's.
    const scope = source ? new FormNode(this) : node;
    if (source) scope.workflow = source.workflow;
    const { needs, evaluate } = conditions.compile(
      scope,
      'expression',
      this.expression || 'null',
      null,
    );
    conditions.watch(needs, () => this.#show(evaluate()));
  }

  /** @internal */
  protected renderInto(root: ShadowRoot): void {
    render(this.#template(), root);
  }

  #template(): TemplateResult {
    return html`<output>${this.#text}</output>`;
  }

  #show(value: unknown): void {
    const node = this[model];
    const describe = (item: unknown): string => {
      if (typeof item === 'number')
        return (
          reporting(this, () => formatNumber(item, node.lang, this.format), 'format: ') ?? `${item}`
        );
      return isObject(item) ? toText(item instanceof File ? item.name : '') : toText(item);
    };
    const text = toList(value).map(describe).filter(Boolean).join(', ');
    this.#value = value;
    if (text !== this.#text) this.requestUpdate();
    this.#text = text;
  }

  #findSource(): void {
    const root = this.getRootNode() as Partial<Document> & Node;
    const target = this.for ? root.getElementById?.(this.for) : undefined;
    this.#visit(nodeOf(target));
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
    this.#source = source;
    if (!source) return;
    readersOf.set(source, (readersOf.get(source) ?? new Set()).add(this));
    formOf(source)?.invalidate();
  }
}
