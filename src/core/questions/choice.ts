import { readAnswer, readField } from '../form/answers.js';
import type { Conditions, Following } from '../form/conditions.js';
import type { FieldAttributes } from '../form/given-data.js';
import { Field, FormNode } from '../form/tree.js';
import { say } from '../form/wording.js';
import { isObject, toList } from '../values.js';
import { toOffers } from './offers.js';

/** What the rules ask of an option, from a `<wf-option>` or from data. */
export interface OptionAttributes {
  readonly value?: string | number;
  readonly label?: string;
  readonly exclusive?: boolean;
}

export interface ChoiceAttributes extends FieldAttributes {
  readonly multiple?: boolean;
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly options?: readonly (string | number | OptionAttributes)[] | undefined;
}

/** A question with options, which has an answer even while it has none of them. */
export class Choice<Data extends ChoiceAttributes = ChoiceAttributes> extends Field<Data> {
  override hasCountLimits = true;

  override emptyValue(): unknown {
    if (this.data.disabled) return undefined;
    return this.data.multiple ? [] : null;
  }

  override ownRule(): string | undefined {
    const { data, live } = this;
    const { multiple } = data;
    const min = Number(live?.min ?? data.min ?? 0);
    const max = Number(live?.max ?? data.max ?? Infinity);
    if (!multiple || this.pending?.()) return undefined;
    const chosen = toList(readField(this));
    const count = chosen.length;
    const exclusive = this.exclusiveOptions().find(({ value }) => chosen.includes(value));
    // Alone it is a full answer, whatever `min` says.
    if (exclusive) return count > 1 ? say(this, 'exclusive', exclusive) : undefined;
    if (count < min) return say(this, 'chooseMin', { n: min });
    return count > max ? say(this, 'chooseMax', { n: max }) : undefined;
  }

  /** The options on the path that can't be chosen together with another. */
  exclusiveOptions(): { value: string; label: string }[] {
    const options = this.listedOptions();
    this.forEach((node) => {
      if (node.field === this && !node.off) options.push(this.optionAt(node) ?? {});
    });
    return toOffers(options.filter(({ exclusive }) => exclusive));
  }

  /** The options that it has been given as data. */
  protected listedOptions(): OptionAttributes[] {
    return toList(this.data.options).filter(isObject) as OptionAttributes[];
  }

  /** The option that a node inside it stands for, if any. */
  protected optionAt({ data, controls }: FormNode): OptionAttributes | undefined {
    return { value: controls[0]?.data.value ?? '', ...data };
  }
}

/** What is on the path only while an option is chosen. Its controls are no part of the choice. */
export class Details extends FormNode implements Following {
  readonly #optionValue: () => string;

  constructor(optionValue: () => string) {
    super({});
    this.#optionValue = optionValue;
  }

  override enter(parent: FormNode | undefined): void {
    super.enter(parent);
    this.field = undefined;
  }

  follow(conditions: Conditions): void {
    const answer = this.parent!.field?.answer;
    const isChosen = (rank?: number): boolean =>
      toList(answer && readAnswer(answer, rank)).includes(this.#optionValue());
    conditions.showIf(this, { needs: toList(answer), evaluate: isChosen });
  }
}
