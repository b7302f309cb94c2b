// The `order` attribute, which has steps come in another order than the markup's.
import { sortSteps } from '../../core/form/step-order.js';
import { focusInView, hasFocus, partOf } from '../../dom/focus/focus.js';
import { elementOf } from '../../dom/page/element-private-side.js';
import { defineFeature } from '../../dom/page/features.js';
import type { PageWorkflow, WorkflowObserver } from '../../dom/page/page-workflow.js';
import type { WorkflowController } from '../../dom/workflow/controller.js';

type Child = Element | Text;

function groupsOf({ data, steps }: PageWorkflow, shown: Child[]): Child[][] | undefined {
  if (!data.order) return undefined;
  // The children that hold steps trade places, and any others keep theirs.
  const holders = new Set(
    steps.flatMap((step) => shown.find((node) => node.contains(elementOf(step))) ?? []),
  );
  const inOrder = [...holders];
  // One slot each, as browsers differ on the Tab order within a slot.
  return shown.map((node) => [holders.has(node) ? inOrder.shift()! : node]);
}

/** If a workflow opened the markup's first step before this code came, it opens the right one. */
function attach({ workflow, opening }: WorkflowController): WorkflowObserver {
  const { navigator, data, path } = workflow;
  const isOnFirst = navigator.current && navigator.current === path[0] && !navigator.hasMoved;
  let mayBeOnWrongStep = isOnFirst && opening.isLoading && !!data.order;
  let hadFocus = false;
  return {
    onLoad() {
      if (mayBeOnWrongStep && navigator.current !== workflow.path[0]) {
        hadFocus = hasFocus(data);
        // A press that is waiting was for the wrong step.
        navigator.cancel();
        navigator.current = undefined;
      }
      mayBeOnWrongStep = false;
    },
    onLoaded() {
      if (hadFocus && navigator.current)
        focusInView(partOf(elementOf(navigator.current), 'heading'));
      hadFocus = false;
    },
  };
}

defineFeature('order', { sort: sortSteps, groupsOf, attach });
