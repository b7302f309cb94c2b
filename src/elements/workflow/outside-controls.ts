import { isControl, type Control } from '../../dom/controls.js';
import { controlLabel } from '../../dom/describing.js';
import type { Field } from '../../dom/field.js';
import type { Flow } from '../../dom/flow.js';
import { memberOf } from '../../dom/member.js';
import { brokenConstraint } from '../../dom/rules.js';
import { trimIfThatMends } from '../../dom/trimming.js';
import { formMember } from '../../features/form-gate.js';

/** The form's controls that are in none of these workflows. */
export function controlsOutside(form: HTMLFormElement, flows: Flow[]): Control[] {
  const isOutside = (control: Control): boolean =>
    !flows.some(({ sheet }) => sheet?.seatOf(control));
  return [...formMember(form, 'elements')].filter(isControl).filter(isOutside);
}

export const hostedField = (control: Control): Field | undefined =>
  memberOf(control.closest('wf-input,wf-choice'))?.field;

/** Those of `controls` that break a synchronous rule, each with a message for the open step. */
export function faultsOf(controls: Control[], flow: Flow): { control: Control; message: string }[] {
  const faults = new Map<unknown, { control: Control; message: string }>();
  for (const control of controls) {
    const field = hostedField(control);
    const siblings = controls.filter(({ name }) => name === control.name);
    if (!field) trimIfThatMends([control], () => brokenConstraint(control, siblings, flow));
    const theirs = field ? undefined : flow.sheet!.pageRule?.(control, true);
    const message = field
      ? field.judgeFinished()
      : (theirs ?? brokenConstraint(control, siblings, flow));
    const question = field ?? (control.name || control);
    if (!message || faults.has(question)) continue;
    const label = controlLabel(control) || control.name;
    // A field, or the page's own library, has shown the message by the control.
    faults.set(question, {
      control,
      message: field || theirs ? '' : flow.say('labelled', { label, message }),
    });
  }
  return [...faults.values()];
}
