import { report } from '../page/console.js';
import { formOf } from '../page/page-form.js';
import type { PageStep, PageWorkflow } from '../page/page-workflow.js';
import { ancestorsOf } from '../page/traversal.js';
import type { Submitter } from '../sending/form-settings.js';

const isSubmitButton = (element: Element): boolean =>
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
  pressEnter(field: Element): void {
    const { data: element, navigator, submitsNext } = this.#workflow;
    const around = ancestorsOf(field);
    const modal = around
      .slice(0, around.indexOf(element))
      .find((holder) => holder.matches(':modal,[aria-modal=true]'));
    const { ownButtons = [], data: step } = (navigator.current as PageStep | undefined) ?? {};
    const forward = submitsNext ? '[data-wf=submit],[data-wf=next]' : '[data-wf=next]';
    const candidates = ownButtons.filter((button) => button.matches(forward));
    // The author's plain submit button may have taken the place of ours.
    const actions = ':scope>[slot=actions]:not([data-wf]),:scope>[slot=actions] :not([data-wf])';
    if (submitsNext)
      candidates.push(...[...(step?.querySelectorAll(actions) ?? [])].filter(isSubmitButton));
    const button = modal
      ? candidates.find((it) => ancestorsOf(it).includes(modal))
      : // A page may keep a `hidden` button for Enter alone. One in a closed branch doesn't count.
        (candidates.find((it) => it.checkVisibility()) ??
        candidates.find((it) => it.matches('[hidden]')));
    if (button) (button as HTMLElement).click();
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
