import type { Reason } from '../../core/navigator.js';
import type { Change } from '../../dom/answer.js';
import { report } from '../../dom/console.js';
import { focusField } from '../../dom/error-board.js';
import type { Flow, FlowObserver } from '../../dom/flow.js';
import { draw } from '../../dom/member.js';
import { brokenRule } from '../../dom/rules.js';
import type { Step } from '../../dom/step.js';

export function reportUnknownStep(flow: Flow, name: string): void {
  report(
    flow.element,
    `has no step "${name}". Use one of: ${flow.steps.map((step) => step.name).join(', ')}.`,
  );
}

/** Keeps exactly one step open: the right one on loading, and a neighbour if it leaves the path. */
export class Opening implements FlowObserver {
  /** The step that `current` asks loading to open. */
  wanted: string | undefined;

  readonly #flow: Flow;
  #loading = true;
  /** Until somebody acts, a step, a draft or options that come late may still move the start. */
  #acted = false;
  #reached: Step | undefined;
  #errorStep: string | undefined;
  #lastPath: Step[] = [];

  constructor(flow: Flow) {
    this.#flow = flow;
  }

  ask(name: string): void {
    this.wanted = name;
    this.#flow.sheet?.invalidate();
  }

  onScan(): void {
    const flow = this.#flow;
    const withErrors = flow.fields.filter(
      (field) => field.hasNewError && field.holder.flow === flow,
    );
    const firstError = flow.steps
      .flatMap((step) => step.fields)
      .find((field) => withErrors.includes(field) && field.isAsked);
    const wasLoading = this.#loading;
    if (wasLoading)
      this.#errorStep = flow.path.find((step) =>
        step.fields.some((field) => field.errorOf('server')),
      )?.name;
    for (const field of withErrors) field.hasNewError = false;

    this.onReroute();
    if (flow.loaded && flow.navigator.current) {
      if (wasLoading && this.wanted && !flow.stepNamed(this.wanted))
        reportUnknownStep(flow, this.wanted);
      this.#loading = false;
    }
    for (const { element } of [flow, ...flow.steps]) element[draw]();
    flow.drawOpenStep();
    if (firstError && !wasLoading) focusField(firstError);
  }

  onReroute(): void {
    const flow = this.#flow;
    const { path, wishes, navigator } = flow;
    const { current } = navigator;
    const wish = [this.#errorStep, wishes.url, wishes.draft, this.wanted]
      .map((name) => path.find((step) => step.name === name))
      .find(Boolean);

    // A move that is under way, such as Skip, counts from the step that is open.
    const isIdle = !this.#acted && !navigator.busy;
    if (!current || (isIdle && (this.#loading || (wish && wish !== this.#reached))))
      this.#load(wish);
    // Off the path an inner workflow has no answers, so its own path means nothing.
    else if (!path.includes(current) && !flow.off) this.#replace(current);
    this.#lastPath = path;
  }

  onNewRules(): void {
    this.#reached = undefined;
    this.onReroute();
  }

  onUserEdit(): void {
    this.#acted = true;
  }

  onChange(changes: Change[]): void {
    this.#acted ||= !this.#flow.muted && changes.some(({ cause }) => cause === 'script');
  }

  onMove(reason?: Reason): void {
    if (!reason) return;
    this.#acted = true;
    this.#flow.wishes = {};
    this.#errorStep = this.wanted = undefined;
  }

  #load(wish: Step | undefined): void {
    const { path, element } = this.#flow;
    const blocks = (step: Step): boolean =>
      element.navigation !== 'free' && step.fields.some((field) => brokenRule(field));
    const step = path.find((candidate) => !wish || candidate === wish || blocks(candidate));
    if (step === wish) this.#reached = wish;
    this.#place(step);
  }

  #replace(gone: Step): void {
    const { path, navigator } = this.#flow;
    navigator.cancel();
    // A framework has drawn the same step anew, or is about to.
    const twin = path.find((step) => step.name === gone.name);
    if (twin || !path.length) {
      this.wanted = gone.name;
      return this.#place(twin);
    }
    const position = this.#lastPath.indexOf(gone);
    const before = this.#lastPath.slice(0, position).findLast((step) => path.includes(step));
    // What now follows the step before it, which may be a step that has just taken its place.
    navigator.force(path[before ? before.index + 1 : 0] ?? before!, 'path');
  }

  #place(step: Step | undefined): void {
    const flow = this.#flow;
    if (step === flow.navigator.current) return;
    flow.navigator.current = step;
    if (step) flow.navigator.setSkipped(step, false);
    flow.redraw();
    flow.drawOpenStep();
    flow.notify('onMove');
  }
}
