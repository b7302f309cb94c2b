import { getAt } from '../../core/names.js';
import type { Course, Reason } from '../../core/navigator.js';
import type { Change } from '../../dom/answer.js';
import type { ErrorBoard, Problem } from '../../dom/error-board.js';
import { emit, listen } from '../../dom/events.js';
import type { Flow, FlowObserver } from '../../dom/flow.js';
import { focusedElement, focusInView, hasFocus, isTypingOutside, partOf } from '../../dom/focus.js';
import { draw } from '../../dom/member.js';
import type { Step } from '../../dom/step.js';
import type { Checks } from './checks.js';
import { closeUnseenModals } from './modals.js';

/** Carries out what the navigator decides, and tells it when an answer has changed. */
export class WorkflowCourse implements Course<Step, Problem>, FlowObserver {
  readonly #flow: Flow;
  readonly #checks: Checks;
  readonly #errors: ErrorBoard;
  #openedAt = 0;
  #hasHadFocus = false;

  constructor(
    flow: Flow,
    checks: Checks,
    errors: ErrorBoard,
    readonly finish: () => Promise<boolean>,
    readonly rested: () => void,
  ) {
    this.#flow = flow;
    this.#checks = checks;
    this.#errors = errors;
  }

  path(): Step[] {
    this.#flow.sheet!.look();
    return this.#flow.path;
  }

  rules(step: Step): Problem[] {
    return this.#checks.rules(step);
  }

  checks(step: Step, signal: AbortSignal): Promise<Problem[]> {
    return this.#checks.run(step, signal);
  }

  refuse(step: Step, problems: Problem[], reason: Reason): void {
    this.#errors.refuse(step, problems, reason);
  }

  allows(from: Step | undefined, to: Step, reason: Reason, cancelable: boolean): boolean {
    return emit(
      this.#flow.element,
      'wf-before-step',
      { from: from?.name ?? '', to: to.name, reason },
      cancelable,
    );
  }

  moved(from: Step | undefined, to: Step, reason: Reason): void {
    const flow = this.#flow;
    const { element } = flow;
    const elapsed = Math.round(performance.now() - this.#openedAt);
    const isUnasked = reason === 'path' || reason === 'reset';
    const takesFocus = isUnasked
      ? hasFocus(element) || (this.#hasHadFocus && focusedElement() === document.body)
      : !isTypingOutside(element);

    flow.hasMoved = true;
    flow.notify('onMove', reason);
    flow.redraw();
    element[draw]();
    from?.element[draw]();
    flow.drawOpenStep();
    closeUnseenModals(flow);
    if (takesFocus)
      focusInView(
        partOf(to.element, 'heading'),
        flow.layout === 'accordion' ? to.element : element,
      );
    emit(element, 'wf-step-change', {
      from: from?.name ?? '',
      to: to.name,
      reason,
      index: to.index,
      total: flow.path.length,
      elapsed,
    });
  }

  setSkipped(step: Step, skipped: boolean): void {
    this.#errors.clearStep(step);
    this.#flow.sheet!.setSkipped(step, skipped);
  }

  onConnect(signal: AbortSignal): void {
    listen(this.#flow.element, 'focusin', () => (this.#hasHadFocus = true), signal);
  }

  onMove(): void {
    this.#openedAt = performance.now();
  }

  onChange(changes: Change[]): void {
    const flow = this.#flow;
    const { navigator, element, steps } = flow;
    const passes = navigator.passed.size;
    for (const step of new Set(changes.map(({ holder }) => flow.stepOf(holder)))) {
      if (passes || navigator.busy)
        navigator.lapse(step && steps.includes(step) ? step : steps[0]!, steps);
      if (!step) continue;
      step.recap = undefined;
      if (!step.isOpen) step.element.requestUpdate();
    }
    if (navigator.passed.size < passes) flow.redraw();
    if (element.disableUntilValid) navigator.current?.element.requestUpdate();
    if (changes.some(({ cause }) => cause === 'user')) navigator.cancel();

    if (flow.muted || !flow.loaded) return;
    for (const { holder, answer, cause } of changes) {
      const value = answer?.read();
      if (value !== undefined && holder.flow === flow && cause !== 'path' && cause !== 'quiet')
        emit(element, 'wf-change', {
          name: answer!.name,
          value: answer!.isRepeat ? getAt(flow.value(), answer!.path) : value,
        });
    }
  }
}
