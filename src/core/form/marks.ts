// Which labels a workflow's `mark` adds to.
import type { ChoiceAttributes } from '../questions/choice.js';
import { isHidden } from './control-values.js';
import { isDisabledNow } from './disabled.js';
import type { Field } from './tree.js';

export type Mark = 'optional' | 'required';

function needsAnswer(field: Field): boolean {
  const { required, multiple, min } = field.data as ChoiceAttributes;
  const fewest = field.hasCountLimits && multiple && (field.live?.min ?? min);
  return !!(
    required ||
    field.isRequiredNow ||
    fewest ||
    field.controls.some(({ data }) => data.required)
  );
}

/** A field that the user can't answer is neither optional nor required. */
export function markOf(field: Field): Mark | undefined {
  let { workflow } = field;
  while (workflow && !workflow.data.mark) workflow = workflow.outer;
  const { controls, data } = field;
  const isUnseen =
    !field.readOwn &&
    controls.length > 0 &&
    controls.every((it) => isHidden(it) && !it.hasStandIn?.());
  if (!workflow || data.readOnly || data.disabled || isDisabledNow(field) || isUnseen)
    return undefined;
  const mark = needsAnswer(field) ? 'required' : 'optional';
  return mark === workflow.data.mark ? mark : undefined;
}
