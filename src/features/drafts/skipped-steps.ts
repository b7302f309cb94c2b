// Keeps in a draft which steps the user has skipped, in inner workflows too.
import { Step } from '../../core/form/tree.js';
import { formOf } from '../../dom/page/page-form.js';
import type { PageWorkflow } from '../../dom/page/page-workflow.js';

function optionalStepsIn(workflow: PageWorkflow): Step[] {
  const steps: Step[] = [];
  workflow.forEach((node) => {
    if (node instanceof Step && !node.isStray && (node as Step).data.optional)
      steps.push(node as Step);
  });
  return steps;
}

/** A step of an inner workflow goes by `outer/inner`. */
function nameIn(workflow: PageWorkflow, step: Step): string {
  const around = step.workflow !== workflow && step.workflow!.step;
  return around ? `${nameIn(workflow, around)}/${step.name}` : step.name;
}

export const skippedNames = (workflow: PageWorkflow): string[] =>
  optionalStepsIn(workflow)
    .filter(({ skipped }) => skipped)
    .map((step) => nameIn(workflow, step));

export function restoreSkips(workflow: PageWorkflow, names: string[]): void {
  const form = formOf(workflow)!;
  for (const step of optionalStepsIn(workflow)) {
    const { navigator } = step.workflow!;
    // Slow storage may answer after the user has filled the step in.
    if (names.includes(nameIn(workflow, step)) && !navigator.passed.has(step))
      navigator.setSkipped(step, true);
  }
  form.invalidate();
  // By then, loading has settled on a step.
  queueMicrotask(() => {
    form.sync();
    workflow.unskipStepsInView();
  });
}
