import type { Change } from '../../core/form/answers.js';
import { clearErrors } from '../../core/form/field-errors.js';
import { assignProblems, firstStepWith, listErrors } from '../../core/form/error-lists.js';
import type { Problem, Step } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import type { Reason } from '../../core/navigator.js';
import type { MessageKey } from '../../locales/registry.js';
import { focusError, followPresses } from '../focus/error-focus.js';
import { focusField, labelled } from '../focus/focus-field.js';
import { focusInView, partOf } from '../focus/focus.js';
import { emit } from '../page/events.js';
import { elementOf } from '../page/element-private-side.js';
import type { PageWorkflow, WorkflowObserver } from '../page/page-workflow.js';

/** Shows a workflow's errors, and takes the user to the first. */
export class WorkflowErrors implements WorkflowObserver {
  readonly #workflow: PageWorkflow;
  /** Our own wording that has been shown, to put it into another language if the page changes. */
  readonly #worded = new Map<string, MessageKey>();

  constructor(workflow: PageWorkflow) {
    this.#workflow = workflow;
  }

  readonly word = (key: MessageKey): string => {
    const message = say(this.#workflow, key);
    this.#worded.set(message, key);
    return message;
  };

  /** Shows why `step` can't be left, and opens the first step that the problems are in. */
  refuse(step: Step, problems: Problem[], reason: Reason): void {
    const first = firstStepWith(this.#workflow, problems, step) ?? step;
    const isAhead = first.index > step.index;
    assignProblems(problems, 'check', step);
    // The user stays here, so errors that are all in later steps have to be told here.
    if (isAhead)
      step.messages = problems.map(({ field, message }) =>
        field ? labelled(field, message) : message,
      );
    this.#lead(isAhead ? step : first, reason, problems);
  }

  /** Replaces the server's errors. A step has to be open. */
  showFromServer(problems: Problem[]): void {
    const workflow = this.#workflow;
    this.clearFromServer();
    if (!problems.length) return;
    workflow.notify('onSend', false);
    const first = firstStepWith(workflow, problems) ?? workflow.navigator.current!;
    assignProblems(problems, 'server', first);
    this.#lead(first, 'error', problems);
  }

  clearFromServer(): void {
    for (const field of this.#workflow.fields) field.setError('server');
    for (const step of this.#workflow.steps) this.clearStep(step);
  }

  clearStep(step: Step | undefined): void {
    if (!step?.messages.length) return;
    step.messages = [];
    this.#workflow.redraw();
  }

  onConnect(signal: AbortSignal): void {
    followPresses(signal);
  }

  onLoaded(): void {
    if (!this.#worded.size) return;
    const reword = (message: string): string =>
      this.#worded.has(message) ? this.word(this.#worded.get(message)!) : message;
    for (const step of this.#workflow.steps) step.messages = step.messages.map(reword);
    for (const field of this.#workflow.fields) {
      const message = field.errorOf('check');
      if (message) field.setError('check', reword(message));
    }
    this.#workflow.redraw();
  }

  /** A morph leaves an attribute alone that is as it was, so the same refusal would go unseen. */
  onSend(leaving: boolean): void {
    if (leaving) this.#workflow.data.removeAttribute('errors');
  }

  onChange(changes: Change[]): void {
    for (const { node, cause } of changes)
      if (cause === 'user') this.clearStep(this.#workflow.stepAround(node));
  }

  onReset(): void {
    this.#workflow.fields.forEach(clearErrors);
    this.clearFromServer();
  }

  #lead(step: Step, reason: Reason, problems: Problem[]): void {
    const workflow = this.#workflow;
    const wasOpen = step.isOpen;
    workflow.redraw();
    if (workflow.navigator.open(step, reason)) {
      workflow.drawOpenStep();
      const faulty = new Set(problems.map((problem) => problem.field));
      const candidates = [...step.fields, ...workflow.fields.filter((field) => !field.step)];
      const field = candidates.find((candidate) => faulty.has(candidate));
      const list = partOf(elementOf(step), 'errors');
      if (list && workflow.data.errorSummary) focusInView(list);
      else if (field) (wasOpen ? focusError : focusField)(field);
      else list?.scrollIntoView({ block: 'nearest' });
    }
    emit(workflow.data, 'wf-invalid', { step: step.name, errors: listErrors(workflow) });
  }
}
