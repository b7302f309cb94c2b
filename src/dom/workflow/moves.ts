import type { Problem, Step } from '../../core/form/tree.js';
import type { NavigatedForm, Reason } from '../../core/navigator.js';
import type { WorkflowErrors } from '../errors/workflow-errors.js';
import { focusedElement, focusInView, hasFocus, isTypingOutside, partOf } from '../focus/focus.js';
import { inNextTurn } from '../focus/screen-reader-turn.js';
import { emit, listen } from '../page/events.js';
import { features } from '../page/features.js';
import { draw, elementOf } from '../page/element-private-side.js';
import { formOf } from '../page/page-form.js';
import type { PageStep, PageWorkflow, WorkflowObserver } from '../page/page-workflow.js';
import type { Submission } from '../sending/submission.js';
import type { Checking } from './checking.js';

/** Answers the navigator's questions from the page, and carries out what it decides. */
export class Moves implements NavigatedForm<Step, Problem>, WorkflowObserver {
  readonly #workflow: PageWorkflow;
  readonly #checking: Checking;
  readonly #errors: WorkflowErrors;
  readonly #submission: Submission;
  #openedAt = 0;
  #hasHadFocus = false;

  constructor(
    workflow: PageWorkflow,
    checking: Checking,
    errors: WorkflowErrors,
    submission: Submission,
  ) {
    this.#workflow = workflow;
    this.#checking = checking;
    this.#errors = errors;
    this.#submission = submission;
  }

  path(): Step[] {
    formOf(this.#workflow)!.look();
    return this.#workflow.path;
  }

  ready(signal: AbortSignal): Promise<boolean> | undefined {
    const workflow = this.#workflow;
    const { parts } = features;
    if (!parts?.isMissing(workflow)) return undefined;
    this.#errors.clearStep(workflow.navigator.current);
    workflow.setActivity('checking');
    return parts.load(workflow).then((isHere) => {
      const { current } = workflow.navigator;
      this.path();
      if (!isHere && !signal.aborted && current)
        this.refuse(current, [{ message: this.#errors.word('retry') }], 'error');
      return isHere;
    });
  }

  rules(step: Step): Problem[] {
    return this.#checking.rules(step);
  }

  checks(step: Step, signal: AbortSignal): Promise<Problem[]> {
    return this.#checking.run(step, signal);
  }

  refuse(step: Step, problems: Problem[], reason: Reason): void {
    this.#errors.refuse(step, problems, reason);
  }

  allows(from: Step | undefined, to: Step, reason: Reason, cancelable: boolean): boolean {
    const detail = { from: from?.name ?? '', to: to.name, reason };
    return emit(this.#workflow.data, 'wf-before-step', detail, cancelable);
  }

  moved(from: Step | undefined, to: Step, reason: Reason): void {
    const workflow = this.#workflow;
    const element = workflow.data;
    const elapsed = Math.round(performance.now() - this.#openedAt);
    const isUnasked = reason === 'path' || reason === 'reset';
    const takesFocus = isUnasked
      ? hasFocus(element) || (this.#hasHadFocus && focusedElement() === document.body)
      : !isTypingOutside(element);

    workflow.unskipStepsInView();
    workflow.notify('onMove', reason);
    workflow.redraw();
    element[draw]();
    if (from) elementOf(from)[draw]();
    workflow.drawOpenStep();
    workflow.notify('onShow');
    const opened = elementOf(to);
    if (takesFocus)
      focusInView(partOf(opened, 'heading'), workflow.layout === 'accordion' ? opened : element);
    // Orca reads no `aria-describedby` of a heading that has parts.
    inNextTurn(() => workflow.announce(takesFocus ? (to as PageStep).data.description : ''));
    emit(element, 'wf-step-change', {
      from: from?.name ?? '',
      to: to.name,
      reason,
      index: to.index,
      total: workflow.path.length,
      elapsed,
    });
  }

  setSkipped(step: Step, skipped: boolean): void {
    const form = formOf(this.#workflow)!;
    this.#errors.clearStep(step);
    form.setSkipped(step, skipped);
    form.update([], 'path');
  }

  isInView(step: Step): boolean {
    return step.isInView;
  }

  finish(): Promise<boolean> {
    return this.#submission.submit();
  }

  rested(): void {
    if (!this.#submission.sending.isLeaving) this.#workflow.setActivity(undefined);
  }

  onConnect(signal: AbortSignal): void {
    listen(this.#workflow.data, 'focusin', () => (this.#hasHadFocus = true), signal);
  }

  onMove(): void {
    this.#openedAt = performance.now();
  }
}
