import type { Field } from '../../core/form/tree.js';
import type { ChoiceAttributes, OptionAttributes } from '../../core/questions/choice.js';
import { shuffled } from '../../core/shuffled-order.js';
import { LOCAL_NAME } from '../../dom/controls/added-nodes.js';
import { textOf } from '../../dom/controls/labels.js';
import { elementOf } from '../../dom/page/element-private-side.js';
import { visitSeed } from './seed.js';

export interface ShuffleAttributes extends ChoiceAttributes {
  readonly shuffle?: boolean;
}

/** The values of the options that have details, such as "Other". */
function valuesWithDetails(host: Element): unknown[] {
  return [...host.querySelectorAll('wf-option:has(>[slot=details])')]
    .filter((option) => option.closest('wf-choice') === host)
    .map((option) => {
      const { value, label } = option as OptionAttributes;
      return value || label || textOf(option);
    });
}

/** A choice's `items` in the order of this visit. */
export function inSeenOrder<Item>(
  field: Field,
  items: Item[],
  optionOf: (item: Item) => OptionAttributes,
): Item[] {
  const host = elementOf(field);
  const withDetails = valuesWithDetails(host);
  // A row's number changes as those before it are removed.
  const name = host.getAttribute(LOCAL_NAME) ?? field.data.name!;
  return shuffled(items, `${visitSeed()} ${name}`, (item) => {
    const { value, exclusive } = optionOf(item);
    return exclusive || withDetails.includes(value) ? undefined : `${value}`;
  });
}
