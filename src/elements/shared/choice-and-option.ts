import type { FormNode } from '../../core/form/tree.js';
import type { Offer } from '../../core/questions/offers.js';
import { setDisabled } from '../../dom/controls/disabling.js';
import { passOn, setAttribute } from '../../dom/controls/added-nodes.js';

export const offer = Symbol();
export const defaults = Symbol();
export const givesInputs = Symbol();

/** What an option asks of the choice that it is in. */
export interface Chooser extends HTMLElement {
  name: string;
  label: string;
  required: boolean;
  disabled: boolean;
  multiple: boolean;
  /** Whether each option has a radio or a checkbox of its own. If not, it is only data. */
  readonly [givesInputs]: boolean;
  /** The values that its markup chooses. */
  readonly [defaults]: string[];
}

export const offerOf = ({ data }: FormNode): Offer | undefined =>
  (data as { [offer]?: Offer })[offer];

/** Makes `input` the radio or checkbox for an option. */
export function equip(
  input: HTMLInputElement,
  choice: Chooser,
  { value, disabled, checked }: Offer,
): void {
  const attributes = {
    type: choice.multiple ? 'checkbox' : 'radio',
    name: choice.name || null,
    value,
    checked: checked || choice[defaults].includes(value),
  };
  for (const [name, setting] of Object.entries(attributes)) setAttribute(input, name, setting);
  passOn(input, 'required', choice.required && !choice.multiple);
  setDisabled(input, choice.disabled || !!disabled);
}
