// Submit sends the whole form, so its other workflows and the controls in none have to pass too.
import { activeControls } from '../../core/form/path.js';
import type { Problem } from '../../core/form/tree.js';
import { focusInView } from '../../dom/focus/focus.js';
import { elementOf } from '../../dom/page/element-private-side.js';
import { defineFeature } from '../../dom/page/features.js';
import { gates } from '../../dom/sending/form-gate.js';
import type { Submission } from '../../dom/sending/submission.js';
import { controlsOutside, faultsOf, hostedField } from './outside-controls.js';

async function check(submission: Submission, signal: AbortSignal): Promise<boolean> {
  const { workflow } = submission.gate;
  const form = workflow.formElement;
  if (!form) return true;
  const workflows = [...gates.get(form)!].map((gate) => gate.workflow);
  for (const { navigator, data } of workflows.filter((it) => it !== workflow))
    if (navigator.current && !navigator.isFinished && !(await data.validate())) return false;
  const controls = controlsOutside(form, workflows);
  const faults = faultsOf(controls, workflow);
  const fields = [...new Set(controls.flatMap((control) => hostedField(control) ?? []))];
  const problems: Problem[] =
    faults.length || !fields.length
      ? faults.map(({ message }) => ({ message }))
      : await submission.checking.ask('outside', fields, signal);
  if (!problems.length) return true;
  submission.refuse(problems);
  const control = faults[0]?.control ?? activeControls(problems[0]!.field?.controls ?? [])[0];
  if (control) focusInView(elementOf(control));
  return false;
}

defineFeature('outside', { check });
