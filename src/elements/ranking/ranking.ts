import { isDisabledNow } from '../../core/form/disabled.js';
import { judge } from '../../core/form/field-errors.js';
import { breaksRule } from '../../core/form/rules.js';
import { isSameOrder, rearranged, toOrder } from '../../core/questions/ranking-order.js';
import { keepOwn } from '../../dom/controls/added-nodes.js';
import { adapt, type OnWritten } from '../../dom/controls/page-control.js';
import { fireInputAndChange } from '../../dom/controls/writing.js';
import { report } from '../../dom/page/console.js';
import {
  draw,
  focusTarget,
  model,
  optionsChanged,
  prepare,
  scanned,
  writeValue,
} from '../../dom/page/element-private-side.js';
import { listen } from '../../dom/page/events.js';
import { formOf } from '../../dom/page/page-form.js';
import { isBeingParsed } from '../../dom/page/traversal.js';
import { absorbValue, notes } from '../shared/field-element.js';
import { property } from '../shared/property.js';
import { content, QuestionElement, questionStyles } from '../shared/question-element.js';
import { PageRanking } from './page-ranking.js';
import { styles } from './styles.js';
import { RankingView } from './view.js';

/**
 * One question whose options the user puts in order, by dragging, by keys or with buttons.
 *
 * @tag wf-ranking
 * @slot - `<wf-option>` elements.
 * @slot label - The question, with markup. It wins over the attribute.
 * @slot hint - The hint, with markup. It wins over the attribute.
 * @csspart label - The question.
 * @csspart hint - The hint.
 * @csspart options - The list.
 * @csspart item - One option.
 * @csspart dragged - The option that is being dragged.
 * @csspart handle - What a finger drags an option by. It holds the number.
 * @csspart number - An option's place, which is blank until the question is answered.
 * @csspart move - The Move up and Move down buttons.
 * @csspart button - The "Keep this order" button.
 * @csspart keep - The "Keep this order" button.
 * @csspart status - Says that the order has been kept, or that there are no options.
 * @csspart error - The error.
 * @csspart mark - The tick on a valid answer.
 * @cssstate answered - Its options have been put in order, or their order has been kept.
 * @cssstate valid - It has been judged and has passed.
 * @cssstate invalid - It shows an error.
 * @cssstate disabled - Its `disabled-if` holds.
 * @cssstate busy - Its `validator` or `remote` is running.
 */
export class WfRanking extends QuestionElement {
  /** @internal */
  static override styles = [...questionStyles, styles];

  /** The order that it starts with and is reset to, as a JSON list. It counts as an answer. */
  @property({ attribute: 'value', type: null }) defaultValue: string | string[] | undefined;

  /** @internal */
  readonly [model]: PageRanking = new PageRanking(this);

  #view: RankingView | undefined;
  #connection: AbortController | undefined;
  #optionCount = 0;
  #hasNewOptions = false;

  /** The options' values in order, or `[]` until it is answered. Setting fires no event. */
  get value(): string[] {
    const field = this[model];
    formOf(field)?.sync();
    if (field.optionNodes.length) return field.value;
    return field.isSet ? [...field.order] : toOrder(this.defaultValue);
  }
  set value(value: unknown) {
    // A binding echoes what it has read, which lacks the options that are away.
    if (isSameOrder(toOrder(value), this.value)) return;
    this[model].setOrder(toOrder(value));
    absorbValue(this[model]);
  }

  /** Focuses the first option's Move down button. */
  override focus(options?: FocusOptions): void {
    formOf(this[model])?.sync();
    this[focusTarget]()?.focus(options);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    const field = this[model];
    // A form's reset leaves hidden inputs as they are, and only a workflow would make up for that.
    const reset = ({ target, defaultPrevented }: Event): void => {
      if (field.workflow || defaultPrevented || target !== field.posted.anchor.form) return;
      field.reset();
      absorbValue(this[model]);
    };
    listen(this.getRootNode(), 'reset', reset, (this.#connection = new AbortController()).signal);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#view?.cancelDrag();
  }

  /** @internal */
  [writeValue](value: unknown, onWritten?: OnWritten): boolean {
    const field = this[model];
    const order = toOrder(value);
    const before = field.value;
    if (value === this.defaultValue) field.reset();
    else if (!isSameOrder(order, before)) field.setOrder(order);
    if (!isSameOrder(field.value, before)) onWritten?.(adapt(field.posted.anchor));
    return true;
  }

  /** @internal */
  [focusTarget](): HTMLElement | undefined {
    if (this.shadowRoot) this[draw]();
    return this.#view?.firstButton;
  }

  /** @internal */
  [prepare](): void {
    const field = this[model];
    const { posted } = field;
    const { cloned } = posted;
    if (cloned && !field.isSet) field.setOrder(cloned);
    // A morph that has no ids to go by may have turned this into another question.
    else if (posted.wasMorphedInto(this.name)) field.reset();
    posted.fit(Math.max(this.querySelectorAll('wf-option').length, this.#optionCount), this.name);
    keepOwn(this, [...posted.nodes, ...this[notes].nodes]);
    this.requestUpdate();
  }

  /** @internal */
  [scanned](): void {
    const field = this[model];
    const form = formOf(field)!;
    this.#optionCount = field.optionNodes.length;
    // Options that come through a slot are found only by a scan.
    if (!field.posted.hasRoomFor(this.#optionCount)) queueMicrotask(() => form.invalidate());
    field.followDefault(toOrder(this.defaultValue));
    this[optionsChanged]();
    form.followers.push(() => this.#afterConditions());
  }

  /** @internal */
  [optionsChanged](): void {
    this.#hasNewOptions = true;
    this[model].onOptions();
  }

  /** @internal */
  protected [content](): (Node | undefined)[] {
    this.#view ??= new RankingView(this[model], () => this.#isDisabled, this.#answer);
    return this.#view.update(
      this[notes].hintPart(),
      this[model].message ? this[notes].verdictPart() : undefined,
    );
  }

  get #isDisabled(): boolean {
    const field = this[model];
    return this.disabled || isDisabledNow(field) || field.posted.isInDisabledFieldset;
  }

  #afterConditions(): void {
    if (!this.#hasNewOptions) return;
    this.#hasNewOptions = false;
    this[model].settle();
    // The text of its last option may be yet to come.
    if (isBeingParsed(this)) return;
    for (const mistake of this[model].mistakes) report(this, mistake);
  }

  readonly #answer = (shown: string[]): void => {
    const field = this[model];
    field.setOrder(rearranged(field.order, shown));
    // No native control has fired an event for this edit.
    if (field.answer) field.answer.cause = 'user';
    formOf(field)?.look();
    fireInputAndChange(this);
    if (!breaksRule(field)) judge(field);
    this[draw]();
  };
}
