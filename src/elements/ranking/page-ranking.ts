import type { FormNode } from '../../core/form/tree.js';
import {
  answerIn,
  completed,
  isSameOrder,
  type Order,
} from '../../core/questions/ranking-order.js';
import { Ranking, type RankedOption } from '../../core/questions/ranking.js';
import { textOf } from '../../dom/controls/labels.js';
import { setState } from '../../dom/page/element-private-side.js';
import { formOf } from '../../dom/page/page-form.js';
import type { FieldElement } from '../shared/field-element.js';
import { offerOf } from '../shared/choice-and-option.js';
import { values, type WfElement } from '../shared/wf-element.js';
import { PostedOrder } from './posted-order.js';

/** A ranking in a page. It remembers more than it posts: the places of options that are away. */
export class PageRanking extends Ranking<FieldElement> {
  readonly posted = new PostedOrder(this.data);

  #isSet = false;
  #default: Order = [];
  #order: Order = [];
  #offered: Order = [];

  override keptValue = (): Order | undefined => {
    const { order } = this;
    return order.length ? order : undefined;
  };

  /** Its order is the user's or a script's, and no longer follows `defaultValue`. */
  get isSet(): boolean {
    return this.#isSet;
  }

  /** With the values that aren't on offer now. */
  get order(): Order {
    return completed(this.#order, this.#offered);
  }

  get value(): string[] {
    return answerIn(this.#order, this.#offered);
  }

  override emptyValue(): unknown {
    return this.posted.isInDisabledFieldset ? undefined : super.emptyValue();
  }

  setOrder(order: Order, isSet = true): void {
    this.#order = order;
    this.#isSet = isSet;
    this.#post();
  }

  reset(): void {
    this.setOrder(this.#default, false);
  }

  followDefault(order: Order): void {
    if (isSameOrder(order, this.#default)) return;
    this.#default = order;
    if (this.#isSet) return;
    if (this.answer) this.answer.cause ??= 'default';
    this.reset();
  }

  /** Fixes the places of options that have joined, once all the conditions have run. */
  settle(): void {
    this.#order = this.order;
  }

  override onOptions(): void {
    const before = this.order;
    this.#offered = this.rankable;
    // An option that joins is no edit.
    if (this.answer && !isSameOrder(before, this.order)) this.answer.cause ??= 'path';
    this.#post();
  }

  protected override optionAt(node: FormNode): RankedOption {
    const option = node.data as WfElement;
    return { ...offerOf(node)!, description: option[values].label ? textOf(option) : '' };
  }

  #post(): void {
    const { value } = this;
    const write = (): void => this.posted.write(value, this.isSet ? this.order : undefined);
    const form = formOf(this);
    if (form) form.quietly(write);
    else write();
    this.data[setState]('answered', value.length > 0);
    this.data.requestUpdate();
  }
}
