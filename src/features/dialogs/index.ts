// A modal dialog that is hidden along with its step or branch would still block the whole page.
import { focusedElement } from '../../dom/focus/focus.js';
import { listen } from '../../dom/page/events.js';
import { ancestorsOf } from '../../dom/page/traversal.js';
import { defineWorkflowFeature } from '../../dom/workflow/define-feature.js';

function closeUnseenModals(workflow: Element): void {
  // One in a component's shadow root is found by the focus that it holds.
  const around = ancestorsOf(focusedElement());
  const holders = around.slice(0, Math.max(around.indexOf(workflow), 0));
  for (const dialog of [...holders, ...workflow.querySelectorAll('dialog[open]')])
    if (
      dialog instanceof HTMLDialogElement &&
      dialog.matches(':modal') &&
      !dialog.checkVisibility()
    )
      dialog.close();
}

defineWorkflowFeature('dialogs', ({ workflow: { data: element } }) => {
  const close = (): void => closeUnseenModals(element);
  // An option's details are hidden only when it is next drawn.
  const closeSoon = (): void => queueMicrotask(close);
  return {
    // A script may open one in a closed step.
    onConnect: (signal) => listen(element, 'toggle', close, signal, true),
    onShow: close,
    onReroute: closeSoon,
    onScan: closeSoon,
  };
});
