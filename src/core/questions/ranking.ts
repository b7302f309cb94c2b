import { readField } from '../form/answers.js';
import type { Conditions, Following } from '../form/conditions.js';
import type { Attributes, FieldAttributes } from '../form/given-data.js';
import { Field, type Control, type FormNode } from '../form/tree.js';
import { say } from '../form/wording.js';
import { MAX_RANKED_OPTIONS, overLimit } from '../limits.js';
import { toList } from '../values.js';

/** An option of a ranking. One that is `disabled` shows, but has no place in the answer. */
export interface RankedOption {
  value: string;
  label: string;
  description?: string;
  disabled?: boolean;
}

export const postedName = (name: string): string =>
  !name || name.endsWith('[]') ? name : `${name}[]`;

/**
 * A question whose answer is all of its options that are on the path, in the user's order. Its
 * named controls are hidden inputs, one for each place. Those beyond the answer's end are blank.
 * With no page it needs one more than it has options, or it would not see a post that is too long.
 */
export class Ranking<Data extends FieldAttributes = FieldAttributes>
  extends Field<Data>
  implements Following
{
  /** Options may have joined or left the path, and nothing has read the answer since. */
  protected onOptions?(): void;

  /** The nodes of its options, on the path or off it. */
  get optionNodes(): FormNode[] {
    const nodes: FormNode[] = [];
    this.forEach((node) => {
      if (node.field === this && node.data.localName === 'wf-option') nodes.push(node);
    });
    return nodes;
  }

  /** The options that show, in the order of the markup, with no value twice. */
  get options(): RankedOption[] {
    const byValue = new Map<string, RankedOption>();
    for (const option of this.#offered())
      if (option.value && (byValue.get(option.value)?.disabled ?? true))
        byValue.set(option.value, option);
    return [...byValue.values()];
  }

  /** The values that an answer has to have. */
  get rankable(): string[] {
    return this.options.filter(({ disabled }) => !disabled).map(({ value }) => value);
  }

  /** What is wrong with its markup. Options in different branches may share a value. */
  get mistakes(): string[] {
    const values = this.#offered().flatMap(({ value, disabled }) => (disabled ? [] : value));
    const repeated = values.find((value, index) => value && values.indexOf(value) < index);
    return [
      !this.data.name && 'needs a name, or it posts nothing.',
      values.includes('') && 'has an option with no value, which is left out. Give it one.',
      repeated && `has two options with the value "${repeated}". Give each its own.`,
      this.optionNodes.length > MAX_RANKED_OPTIONS &&
        `${overLimit('The ranking', `${MAX_RANKED_OPTIONS} options`).message}. The rest are left out.`,
    ].filter((mistake): mistake is string => !!mistake);
  }

  override emptyValue(): unknown {
    return this.data.disabled ? undefined : [];
  }

  override readOwn(controls: readonly Control[]): string[] {
    return controls.flatMap(({ data }) => data.value || []);
  }

  override ownRule(): string | undefined {
    const { rankable } = this;
    const order = toList(readField(this));
    const isRequired = (this.data.required || this.isRequiredNow) && rankable.length;
    if (!order.length) return isRequired ? say(this, 'requiredRanking') : undefined;
    const isWhole = order.length === rankable.length && rankable.every((it) => order.includes(it));
    return isWhole ? undefined : say(this, 'invalid');
  }

  /** Until it has something to rank there is no way to answer it, so `required` must not apply. */
  override pending(): Promise<void> | undefined {
    return this.rankable.length ? undefined : Promise.resolve();
  }

  override labelsOf(order: unknown): string[] {
    const labels = new Map<unknown, string>(this.options.map((it) => [it.value, it.label]));
    return toList(order as string[]).map((value) => labels.get(value) || value);
  }

  override ownText(): string {
    return this.labelsOf(readField(this)).join(', ');
  }

  /** Has its options decided ahead of all that reads its answer, which also finds any circle. */
  follow(conditions: Conditions): void {
    const needs: FormNode[] = [];
    this.forEach((node) => node !== this && node.field === this && needs.push(node));
    conditions.calculate({
      node: this,
      attribute: 'has an option whose condition',
      answer: this.answer,
      needs,
      evaluate: () => undefined,
      take: () => this.onOptions?.(),
    });
  }

  /** What an option's markup says. */
  protected optionAt({ data, live }: FormNode): RankedOption {
    const { label = '', value = label, disabled } = data as Attributes & Partial<RankedOption>;
    return { value, label: live?.label ?? label, disabled: !!disabled };
  }

  /** As if the question itself were on the path, since it keeps its answer while it isn't. */
  #offered(): RankedOption[] {
    const holds = (node: FormNode, test: (node: FormNode) => unknown): boolean =>
      node !== this && (!!test(node) || holds(node.parent!, test));
    return this.optionNodes
      .slice(0, MAX_RANKED_OPTIONS)
      .filter((node) => !holds(node, ({ hidden }) => hidden))
      .map((node) => ({
        ...this.optionAt(node),
        ...(holds(node, ({ isDisabledNow }) => isDisabledNow) && { disabled: true }),
      }));
  }
}
