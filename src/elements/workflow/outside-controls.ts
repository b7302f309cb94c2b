import { isControl, type Control } from '../../dom/controls.js';
import { controlLabel } from '../../dom/describing.js';
import type { Flow } from '../../dom/flow.js';
import { memberOf } from '../../dom/member.js';
import { brokenConstraint } from '../../dom/rules.js';
import { formMember } from '../../features/form-gate.js';

/** The form's controls outside every workflow that are invalid, each with a labelled message. */
export function faultsOutside(flow: Flow, peers: Flow[]): { control: Control; message: string }[] {
  if (!flow.form) return [];
  const isOutside = (control: Control): boolean =>
    ![flow, ...peers].some(({ sheet }) => sheet?.seatOf(control));
  const controls = [...formMember(flow.form, 'elements')].filter(isControl).filter(isOutside);
  const faults = new Map<unknown, { control: Control; message: string }>();
  for (const control of controls) {
    const field = memberOf(control.closest('wf-input,wf-choice'))?.field;
    const siblings = controls.filter(({ name }) => name === control.name);
    const theirs = field ? undefined : flow.sheet!.pageRule?.(control, true);
    const message = field ? field.judge() : (theirs ?? brokenConstraint(control, siblings, flow));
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
