// Enter in a `<form>` that isn't the workflow's, such as one in a component's shadow root.
import { listen, originOf } from '../../dom/page/events.js';
import type { PageWorkflow, WorkflowObserver } from '../../dom/page/page-workflow.js';
import type { WorkflowController } from '../../dom/workflow/controller.js';
import { isOwnEvent } from '../../dom/workflow/presses.js';

function ownFormOf(
  { form }: HTMLInputElement,
  workflow: PageWorkflow,
): HTMLFormElement | undefined {
  const sent = workflow.data.closest('form') ?? workflow.formElement;
  return form instanceof HTMLFormElement && form !== sent ? form : undefined;
}

/** A form that can be submitted, such as a search box, has its own use for Enter. */
export function keepsEnter(input: HTMLInputElement, workflow: PageWorkflow): boolean {
  const form = ownFormOf(input, workflow);
  return (
    !!form &&
    (form.hasAttribute('action') ||
      form.length < 2 ||
      !!form.querySelector('button:not([type]),[type=submit]'))
  );
}

/** If a component does nothing with its own form's `submit`, the browser would reload the page. */
export function catchSubmits({ workflow, buttons }: WorkflowController): WorkflowObserver {
  const catchSubmit = (event: Event): void => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    void buttons.pressEnter(event.target as Element);
  };
  const noteEnter = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || !isOwnEvent(event, workflow)) return;
    const form = ownFormOf(originOf(event) as HTMLInputElement, workflow);
    if (form && !form.hasAttribute('action') && form.method !== 'dialog')
      form.addEventListener('submit', catchSubmit, { once: true });
  };
  return { onConnect: (signal) => listen(workflow.data, 'keydown', noteEnter, signal) };
}
