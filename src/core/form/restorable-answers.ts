// An answer's value doesn't always say what the user sees. Drafts and morphs keep the rest too.
import { isBlank } from '../values.js';
import { isCheckable, isSelect } from './control-values.js';
import type { Control } from './tree.js';

/** It is stored in drafts, so its keys are part of their format. */
export type ExactValue = {
  exactly: unknown;
  /** The places of the chosen options or boxes, where their values are blank or not their own. */
  at?: unknown;
  /** What a widget holds beside the text, such as a phone number's country. */
  widget?: unknown;
};

/** An option of a select, a radio or a checkbox. @sealed */
export interface Pickable {
  data: { readonly value?: string };
  isChosen: boolean | undefined;
  /** It is a select's first option. */
  isFirst?: boolean;
}

export const pickablesOf = (controls: readonly Control[]): Pickable[] =>
  controls.flatMap((control): Pickable[] => {
    if (!isSelect(control))
      return isCheckable(control) ? [{ data: control.data, isChosen: control.checked }] : [];
    return Array.from(control.data.options!, (data, index): Pickable => ({
      data,
      isChosen: data.selected,
      isFirst: !index,
    }));
  });

/** `value` is what `controls` hold, and is given back as it is if it says all. */
export function toExact(controls: readonly Control[], value: unknown): unknown {
  const widget = controls.length === 1 && !isBlank(value) && controls[0]!.extra?.();
  if (widget) return { exactly: value, widget } satisfies ExactValue;
  const pickables = pickablesOf(controls);
  const chosen = pickables.filter(({ isChosen }) => isChosen);
  if (!chosen.length) return value;
  const values = new Set(chosen.map(({ data }) => data.value));
  const isVague =
    pickables.some(({ data, isChosen }) => !isChosen && values.has(data.value)) ||
    // A blank that has been chosen differs from no answer, unless it is a select's prompt.
    (isBlank(value) && chosen.some(({ isFirst }) => !isFirst));
  const at = (): number[] => chosen.map((pickable) => pickables.indexOf(pickable));
  return isVague ? ({ exactly: value, at: at() } satisfies ExactValue) : value;
}
