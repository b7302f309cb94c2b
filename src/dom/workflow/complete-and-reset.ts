// The two ways that a run through a workflow ends: it is completed, or started over.
import { Workflow } from '../../core/form/tree.js';
import { focusedElement, focusInView, hasFocus, partOf } from '../focus/focus.js';
import { emit } from '../page/events.js';
import { draw, elementOf } from '../page/element-private-side.js';
import { valueOf } from '../page/page-form.js';
import type { PageWorkflow } from '../page/page-workflow.js';
import type { Prefill } from './prefill.js';

function drawNow(workflow: PageWorkflow): void {
  workflow.redraw();
  workflow.data[draw]();
  workflow.drawOpenStep();
  workflow.notify('onShow');
}

/** Leaves the attempt's signal alone, since aborting it would cut off a reply being read. */
export function complete(workflow: PageWorkflow, response?: Response): true {
  const { data: element, navigator } = workflow;
  if (navigator.isFinished) return true;
  const value = valueOf(workflow);
  navigator.finish();
  workflow.setActivity(undefined);
  workflow.notify('onComplete');
  const takesFocus = hasFocus(element) || focusedElement() === document.body;
  drawNow(workflow);
  if (takesFocus) focusInView(partOf(element, 'complete'));
  emit(element, 'wf-complete', response ? { value, response } : { value });
  return true;
}

export function startOver(workflow: PageWorkflow, prefill: Prefill): void {
  const { data: element, navigator } = workflow;
  const hadFocus = hasFocus(element);
  const inner: PageWorkflow[] = [];
  workflow.forEach((node) => {
    if (node instanceof Workflow && node.outer === workflow) inner.push(node as PageWorkflow);
  });
  for (const { data } of inner) data.reset();

  navigator.restart();
  prefill.restoreDefaults();
  const [first] = workflow.path;
  if (first) navigator.force(first, 'reset');
  workflow.notify('onReset');
  drawNow(workflow);
  // What had the focus may have gone, as the `complete` slot and Start over do.
  const keepsFocus = hasFocus(element) && focusedElement()!.checkVisibility();
  if (first && hadFocus && !keepsFocus) focusInView(partOf(elementOf(first), 'heading'));
  emit(element, 'wf-reset', null);
}
