import { css, html, type TemplateResult } from 'lit';
import { isObject, toList, toText } from '../../core/values.js';
import type { Bindings } from '../../dom/bindings.js';
import { report, reporting } from '../../dom/console.js';
import { listen } from '../../dom/events.js';
import { ARRIVAL } from '../../dom/joining.js';
import { bind, draw, Member, member, memberOf } from '../../dom/member.js';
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
  readonly [member]: Member = new Member(this);

  #value: unknown;
  #text = '';
  /** The workflow that `for` names. */
  #source: Member | undefined;
  #connection: AbortController | undefined;

  /** The expression's value. */
  get value(): unknown {
    this[member].sheet?.sync();
    this.#source?.sheet?.sync();
    return this.#value;
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#connection = undefined;
    this.#visit(undefined);
  }

  /** @internal */
  [bind](bindings: Bindings, source?: Member): void {
    const region = this[member];
    if (!source) {
      this.#findSource();
      queueMicrotask(() => this[draw]());
      if (this.#source) return;
    }
    // Names and `props` are the workflow's, while mistakes are reported as this element's.
    const scope = source ? Object.assign(new Member(this), { flow: source.flow }) : region;
    const { needs, evaluate } = bindings.compile(
      scope,
      'expression',
      this.expression || 'null',
      null,
    );
    bindings.watch(needs, () => this.#show(evaluate()));
  }

  protected override render(): TemplateResult {
    return html`<output>${this.#text}</output>`;
  }

  #show(value: unknown): void {
    const region = this[member];
    const describe = (item: unknown): string => {
      if (typeof item === 'number')
        return (
          reporting(this, () => formatNumber(item, region.lang, this.format), 'format: ') ??
          `${item}`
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
    this.#visit(memberOf(target));
    if (!this.for || !this.isConnected) return;
    if (!target && document.readyState === 'complete')
      report(
        this,
        `for="${this.for}" is the id of no element. Give a <wf-workflow> that id.`,
        'warn',
      );
    if (this.#connection) return;
    // The workflow may come later, or be replaced.
    const notice = ({ target }: Event): unknown =>
      (target as Element).id === this.for && this[member].sheet?.invalidate();
    listen(root, ARRIVAL, notice, (this.#connection = new AbortController()).signal, true);
  }

  #visit(source: Member | undefined): void {
    const region = this[member];
    this.#source?.guests?.delete(region);
    this.#source = source;
    if (!source) return;
    (source.guests ??= new Set()).add(region);
    source.sheet?.invalidate();
  }
}
