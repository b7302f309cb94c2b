import { FIELDS } from '../../dom/controls/field-tags.js';
import { brokenConstraint } from '../../core/form/constraints.js';
import type { Control, Field } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import { controlLabel } from '../../dom/controls/labels.js';
import { adapt, isControl, nameOf } from '../../dom/controls/page-control.js';
import { judgeFinished, trimIfThatMends } from '../../dom/controls/trimming.js';
import { elementOf, nodeOf } from '../../dom/page/element-private-side.js';
import { formOf } from '../../dom/page/page-form.js';
import type { PageWorkflow } from '../../dom/page/page-workflow.js';
import { formMember } from '../../dom/sending/form-settings.js';

interface Fault {
  control: Control;
  message: string;
}

/** The form's controls that are in none of these workflows. */
export const controlsOutside = (form: HTMLFormElement, workflows: PageWorkflow[]): Control[] =>
  [...formMember(form, 'elements')]
    .filter(isControl)
    .filter((element) => !workflows.some((workflow) => formOf(workflow)?.controlAt(element)))
    .map(adapt);

export const hostedField = (control: Control): Field | undefined =>
  nodeOf(elementOf(control).closest(FIELDS))?.field;

/** Those of `controls` that break a synchronous rule, each with a message for the open step. */
export function faultsOf(controls: Control[], workflow: PageWorkflow): Fault[] {
  const faults = new Map<unknown, Fault>();
  for (const control of controls) {
    const name = nameOf(elementOf(control));
    const field = hostedField(control);
    const siblings = controls.filter((other) => nameOf(elementOf(other)) === name);
    const constraint = (): string | undefined => brokenConstraint(control, siblings, workflow);
    if (!field) trimIfThatMends([control], constraint);
    const theirs = field ? undefined : workflow.form!.pageRule?.(control, true);
    const message = field ? judgeFinished(field) : (theirs ?? constraint());
    const question = field ?? (name || control);
    if (!message || faults.has(question)) continue;
    const label = controlLabel(control) || name;
    // A field, or the page's own library, has shown the message by the control.
    faults.set(question, {
      control,
      message: field || theirs ? '' : say(workflow, 'labelled', { label, message }),
    });
  }
  return [...faults.values()];
}
