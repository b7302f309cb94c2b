import { report } from '../page/console.js';
import { features } from '../page/features.js';
import { formOf } from '../page/page-form.js';
import type { PageStep, PageWorkflow, WorkflowObserver } from '../page/page-workflow.js';
import { ancestorsOf } from '../page/traversal.js';
import type { Submitter } from '../sending/form-settings.js';

/** @sealed */
export interface ButtonsFeature {
  attach(controller: never): WorkflowObserver;
  /** Gives whether `disable-until-valid` holds a step's Next back. */
  block(step: PageStep): boolean;
  /** The author's button that leads on from the open step, and is in `modal` if that is given. */
  forEnter(workflow: PageWorkflow, modal: Element | undefined): HTMLElement | undefined;
}

declare module '../page/features.js' {
  interface Features {
    buttons?: ButtonsFeature;
  }
}

export const isSubmitButton = (element: Element): boolean =>
  element.matches('button,input') && /^(submit|image)$/.test((element as HTMLInputElement).type);

/** Carries out what the buttons and Enter ask for. */
export class Buttons {
  readonly #workflow: PageWorkflow;
  readonly #submit: (submitter: Submitter) => void;

  constructor(workflow: PageWorkflow, submit: (submitter: Submitter) => void) {
    this.#workflow = workflow;
    this.#submit = submit;
  }

  /** Acts on a click on an element with `data-wf`. */
  click(button: HTMLElement, event: Event): void {
    const workflow = this.#workflow;
    const action = button.dataset.wf!;
    const submitter = isSubmitButton(button) ? (button as HTMLButtonElement) : undefined;
    const submits = action === 'submit' || (action === 'next' && workflow.submitsNext);
    const isOvertaken = submits && !submitter?.formNoValidate && this.#hasNewStepAhead();
    // The browser asks all the page's listeners first, and then brings the button to the gate.
    if (
      action === 'submit' &&
      !isOvertaken &&
      workflow.formElement &&
      submitter?.form === workflow.formElement
    )
      return;
    // The author's `<button>` would submit the form, and their link would be followed.
    event.preventDefault();
    if (isOvertaken) void workflow.data.next();
    else if (submits) this.#submit(submitter);
    else if (/^(next|back|skip|reset)$/.test(action)) void workflow.data[action as 'next']();
    else
      report(button, `has the unknown data-wf "${action}". Use next, back, skip, submit or reset.`);
  }

  /** As natively, Enter is a click on the button that leads on, which may be disabled. */
  async pressEnter(field: Element): Promise<void> {
    const workflow = this.#workflow;
    const { data: element, navigator } = workflow;
    const input = field as HTMLInputElement;
    const { parts } = features;
    // No scan sees a form in a shadow root that a plain element has been given since.
    if (!features.components && input.form && input.form !== element.closest('form'))
      void parts?.load(workflow, 'components');
    // Only the parts know whose key this is. An attempt waits for them, and tells if one has failed.
    const isOurs = (): boolean => !features.components?.keepsEnter(input, workflow);
    if (parts?.lacks?.() && !(await navigator.attempt(isOurs))) return;
    const around = ancestorsOf(field);
    const modal = around
      .slice(0, around.indexOf(element))
      .find((holder) => holder.matches(':modal,[aria-modal=true]'));
    const button = features.buttons?.forEnter(workflow, modal);
    if (button) button.click();
    // Behind a modal, the user would see neither the errors nor the next step.
    else if (!modal) void element.next();
  }

  /** An answer that has changed unseen may have put another step ahead of what was the last. */
  #hasNewStepAhead(): boolean {
    const workflow = this.#workflow;
    const wasLast = workflow.submitsNext;
    formOf(workflow)!.look();
    return wasLast && !workflow.submitsNext;
  }
}
