import { setDisabled } from '../../dom/controls/disabling.js';
import { createOwn, keepOwn, passOn, setText } from '../../dom/controls/added-nodes.js';
import type { ControlElement } from '../../dom/page/element-private-side.js';
import { features } from '../../dom/page/features.js';
import type { FormFeature } from '../../dom/page/page-form.js';
import type { Offer } from '../../core/questions/offers.js';
import { defaults, equip, type Chooser } from '../shared/choice-and-option.js';

declare module '../../dom/page/features.js' {
  interface Features {
    /** Gives a choice's options in the order that the user sees them in. */
    shuffle?: FormFeature & { arrange(choice: Element, offers: Offer[]): Offer[] };
  }
}

/** Nodes by option value. A node whose value stays is kept, and so is its state. */
function reconcile<Made>(
  before: Map<string, Made>,
  offers: Offer[],
  update: (made: Made | undefined, offer: Offer) => Made,
): Map<string, Made> {
  return new Map(offers.map((offer) => [offer.value, update(before.get(offer.value), offer)]));
}

/** The controls that a choice makes itself: a select, or a radio or checkbox for each data option. */
export class MadeOptions {
  select: HTMLSelectElement | undefined;
  readonly #choice: Chooser;
  #rows = new Map<string, HTMLLabelElement>();
  #options = new Map<string, HTMLOptionElement>();

  constructor(choice: Chooser) {
    this.#choice = choice;
  }

  get nodes(): HTMLElement[] {
    return this.select ? [this.select] : [...this.#rows.values()];
  }

  update(offers: Offer[], isSelect: boolean, isLoading: boolean): void {
    const choice = this.#choice;
    this.#rows = reconcile(this.#rows, isSelect ? [] : offers, (made, offer) => {
      const row = made ?? createOwn('label');
      if (!made) row.append(createOwn('input'), createOwn('span'));
      equip(row.firstChild as HTMLInputElement, choice, offer);
      setText(row.lastElementChild!, offer.label);
      return row;
    });

    const select = (this.select = isSelect ? (this.select ?? createOwn('select')) : undefined);
    if (!select) return this.#options.clear();
    const { name, label, multiple, required } = choice;
    const attributes = {
      name: name || null,
      'aria-label': label || null,
      multiple,
      required: required && !isLoading,
    };
    for (const [attribute, setting] of Object.entries(attributes))
      passOn(select, attribute, setting);
    setDisabled(select as Element as ControlElement, choice.disabled);
  }

  fillSelect(offers: Offer[], placeholder: string): void {
    const { select } = this;
    const choice = this.#choice;
    if (!select) return;
    const blank =
      choice.multiple || offers.some(({ value }) => !value)
        ? []
        : [{ value: '', label: placeholder }];
    this.#options = reconcile(
      this.#options,
      [...blank, ...(features.shuffle?.arrange(choice, offers) ?? offers)],
      (made, { value, label, disabled, checked }) => {
        const option = made ?? createOwn('option');
        const attributes = {
          value,
          disabled,
          selected: checked || choice[defaults].includes(value),
        };
        for (const [attribute, setting] of Object.entries(attributes))
          passOn(option, attribute, setting);
        setText(option, label);
        return option;
      },
    );
    keepOwn(select, [...this.#options.values()]);
  }
}
