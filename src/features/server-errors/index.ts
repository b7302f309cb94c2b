// `setErrors()` and the `errors` attribute: a server's reply, in any common shape.
import { readReply } from '../../core/replies.js';
import type { Complaint } from '../../core/server-errors.js';
import { complaintsIn, showComplaints } from '../../dom/errors/server-and-check-errors.js';
import { reporting } from '../../dom/page/console.js';
import { defineFeature } from '../../dom/page/features.js';
import { formOf } from '../../dom/page/page-form.js';
import { isBeingParsed } from '../../dom/page/traversal.js';
import type { WorkflowController } from '../../dom/workflow/controller.js';

/** Errors that were set before there was a step to show them on. */
const early = new WeakMap<WorkflowController, Complaint[]>();

function show(to: WorkflowController, complaints: Complaint[]): void {
  const { workflow } = to;
  // First, as showing them may cause a scan, which would come back here.
  early.delete(to);
  formOf(workflow)?.look();
  // Their fields may have yet to be parsed.
  if (!workflow.navigator.current || (!workflow.isLoaded && isBeingParsed(workflow.data)))
    early.set(to, complaints);
  else showComplaints(to, complaints);
}

defineFeature('server-errors', {
  attach(controller) {
    const showEarly = (): unknown =>
      early.has(controller) && show(controller, early.get(controller)!);
    return { onLoaded: showEarly, onMove: showEarly };
  },

  show(to, reply) {
    if (reply instanceof Response)
      void complaintsIn(reply, to.workflow).then((complaints) => show(to, complaints));
    else show(to, reporting(to.workflow.data, () => readReply(reply)) ?? [{ wording: 'retry' }]);
  },
});
