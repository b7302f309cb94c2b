import { deadEndOf } from '../../core/form/endings.js';
import { listen } from '../../dom/page/events.js';
import { features } from '../../dom/page/features.js';
import { formOf } from '../../dom/page/page-form.js';
import type { WorkflowObserver } from '../../dom/page/page-workflow.js';
import { rootsOf } from '../../dom/page/traversal.js';
import type { Submitter } from '../../dom/sending/form-settings.js';
import type { WorkflowController } from '../../dom/workflow/controller.js';

/** Lets nothing be sent while a dead end is on the path. */
export function guardDeadEnds({ workflow, errors }: WorkflowController): WorkflowObserver {
  /** The form's gate lets a `formnovalidate` button through, and a form that has passed its checks. */
  function holdBack(event: SubmitEvent): void {
    const form = formOf(workflow);
    if (event.target !== workflow.formElement || workflow.navigator.isFinished) return;
    const mayHaveOne = form?.contents.workflows.some(({ steps }) =>
      steps.some(({ data }) => data.deadEnd),
    );
    const passesGate = (event.submitter as Submitter)?.formNoValidate || workflow.navigator.busy;
    if (!mayHaveOne || !passesGate) return;
    form!.look();
    // A condition that waits for a missing part may yet lead to one.
    if (!deadEndOf(workflow) && !features.parts?.isMissing(workflow)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    void workflow.data.validate();
  }

  return {
    onConnect(signal) {
      for (const root of rootsOf(workflow.data))
        listen(root === document ? window : root, 'submit', holdBack, signal, true);
    },

    onCheckAll(problems) {
      const deadEnd = deadEndOf(workflow);
      if (!deadEnd) return;
      const step = workflow.stepAround(deadEnd);
      // Its fields may all have passed, but it is never complete.
      workflow.navigator.passed.delete(step!);
      problems.push({ step, message: errors.word('deadEnd') });
    },
  };
}
