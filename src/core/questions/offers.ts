import { isObject, toText } from '../values.js';

/** One option of a choice, from a `<wf-option>` or from data. */
export interface Offer {
  value: string;
  label: string;
  disabled?: boolean;
  checked?: boolean;
  exclusive?: boolean;
}

export type OptionData =
  | string
  | number
  | { value: string | number; label?: string; disabled?: boolean; exclusive?: boolean };

export function toOffers(data: unknown): Offer[] {
  if (!Array.isArray(data))
    throw new TypeError('Options have to be a list of strings or { value, label }');
  return data.map((item: unknown) => {
    const { value, label, disabled, exclusive } = isObject(item)
      ? item
      : ({ value: item } as Record<string, unknown>);
    return {
      value: toText(value ?? label),
      label: toText(label ?? value),
      disabled: !!disabled,
      exclusive: !!exclusive,
    };
  });
}
