import type { Change } from '../../core/form/answers.js';
import type { Outcome } from '../../core/form/form.js';
import { Opening } from '../../core/form/opening-step.js';
import { nameSteps, updatePath } from '../../core/form/path.js';
import { getAt } from '../../core/names.js';
import { Navigator, type Reason } from '../../core/navigator.js';
import { WorkflowErrors } from '../errors/workflow-errors.js';
import { focusField } from '../focus/focus-field.js';
import { emit } from '../page/events.js';
import { features } from '../page/features.js';
import { ensureForm } from '../page/joining-a-form.js';
import { draw, elementOf } from '../page/element-private-side.js';
import { valueOf } from '../page/page-form.js';
import type { PageStep, PageWorkflow, WorkflowObserver } from '../page/page-workflow.js';
import { Submission } from '../sending/submission.js';
import { Buttons } from './buttons.js';
import { Checking } from './checking.js';
import { Moves } from './moves.js';
import { Prefill } from './prefill.js';
import { Presses } from './presses.js';

/** A feature that follows each workflow. @sealed */
export interface WorkflowFeature {
  attach?(controller: WorkflowController): WorkflowObserver;
}

/** @sealed */
export interface OrderFeature extends WorkflowFeature {
  sort(workflow: PageWorkflow, isWhole: boolean): void;
  /** Splits the children that a workflow shows into those of each slot, if it has an `order`. */
  groupsOf(workflow: PageWorkflow, shown: (Element | Text)[]): (Element | Text)[][] | undefined;
}

declare module '../page/features.js' {
  interface Features {
    order?: OrderFeature;
    'server-errors'?: WorkflowFeature & { show(to: WorkflowController, reply: unknown): void };
  }
}

/** Joins the parts of one workflow, and acts on what each look at its answers has found. */
export class WorkflowController implements WorkflowObserver {
  readonly buttons: Buttons;
  readonly errors: WorkflowErrors;
  readonly prefill: Prefill;
  readonly opening: Opening;
  readonly submission: Submission;
  readonly #attached = new Set<WorkflowFeature>();

  constructor(readonly workflow: PageWorkflow) {
    const errors = (this.errors = new WorkflowErrors(workflow));
    const checking = new Checking(workflow, errors);
    const submission = (this.submission = new Submission(workflow, checking, errors));
    const moves = new Moves(workflow, checking, errors, submission);
    this.buttons = new Buttons(workflow, (button) => this.canMove() && submission.submit(button));
    const showOpenStep = (): void => {
      workflow.redraw();
      workflow.drawOpenStep();
      workflow.notify('onMove');
    };
    this.prefill = new Prefill(workflow);
    this.opening = new Opening(workflow, showOpenStep, () => features.parts?.isMissing(workflow));
    workflow.navigator = new Navigator(moves);
    workflow.onOutcome = (outcome, isScan) => this.#follow(outcome, isScan);
    const { gate, sending } = submission;
    for (const part of [
      this,
      gate,
      sending,
      errors,
      moves,
      this.prefill,
      new Presses(workflow, this.buttons),
    ])
      workflow.observe(part);
    this.attachFeatures();
  }

  /** A feature may be loaded long after the workflow has started. */
  attachFeatures(): void {
    for (const feature of Object.values(features) as WorkflowFeature[]) {
      if (!feature.attach || this.#attached.has(feature)) continue;
      this.#attached.add(feature);
      this.workflow.observe(feature.attach(this));
    }
  }

  /** Gets ready for a move, which ends loading even while the rest of the page is being parsed. */
  canMove(): boolean {
    const { workflow } = this;
    const form = ensureForm(workflow);
    this.submission.gate.finishReset();
    if (!workflow.isLoaded) form.invalidate();
    workflow.finishLoading();
    form.sync();
    return !!workflow.navigator.current;
  }

  setErrors(reply: unknown): void {
    const { workflow, errors } = this;
    const feature = features['server-errors'];
    this.attachFeatures();
    if (feature) return feature.show(this, reply);
    void features.parts?.load(workflow, 'server-errors').then(() => {
      if (features['server-errors']) this.setErrors(reply);
      else if (reply && this.canMove()) errors.showFromServer([{ message: errors.word('retry') }]);
    });
  }

  onMove(reason?: Reason): void {
    if (reason) this.opening.noteMove();
  }

  onNewRules(): void {
    this.opening.onNewRules();
  }

  #follow({ changes, rerouted }: Outcome, isScan: boolean): void {
    const { workflow, opening } = this;
    opening.noteActs(changes, 'user');
    if (isScan) this.#followScan();
    else if (rerouted) {
      if (updatePath(workflow)) workflow.redraw();
      opening.followPath();
      workflow.notify('onReroute');
    }
    if (changes.length) this.#followChanges(changes);
  }

  /** The path comes first, then the values, and from both the step to open. */
  #followScan(): void {
    const { workflow } = this;
    const { navigator } = workflow;
    workflow.notify('onScan');
    if (document.readyState !== 'loading') workflow.finishLoading();
    nameSteps(workflow);
    features.order?.sort(workflow, workflow.isLoaded);
    updatePath(workflow);
    navigator.keepOnly(workflow.steps, (step) => step.data.optional);
    workflow.redraw();

    this.prefill.writeHeld();
    workflow.notify('onLoad');
    // Until the steps are in their order, the one that is open may not be the first.
    const refused = this.opening.afterBuild(workflow.isLoaded && !features.parts?.lacks?.('order'));
    for (const node of [workflow, ...workflow.steps]) elementOf(node)[draw]();
    workflow.drawOpenStep();
    if (refused) focusField(refused);
    workflow.notify('onLoaded');
  }

  #followChanges(changes: Change[]): void {
    const { workflow } = this;
    const { isLoading } = this.prefill;
    // While a part is on its way, the browser may still be restoring the page.
    if (!isLoading && !features.parts?.lacks?.()) this.opening.noteActs(changes, 'script');
    workflow.notify('onChange', changes);
    this.#voidPasses(changes);
    if (isLoading || !workflow.isLoaded) return;
    for (const { node, answer, cause, isNewResult } of changes) {
      const isSilent = cause === 'quiet' || (cause === 'path' && !isNewResult);
      if (!answer || node.workflow !== workflow || isSilent) continue;
      const value = answer.isRepeat
        ? getAt(valueOf(workflow), answer.path)
        : answer.lastSeen!.value;
      if (value !== undefined) emit(workflow.data, 'wf-change', { name: answer.name, value });
    }
  }

  /** A step's pass, its recap and a check that is running were all for the earlier answers. */
  #voidPasses(changes: Change[]): void {
    const { workflow } = this;
    const { navigator, steps } = workflow;
    const passes = navigator.passed.size;
    // What a total adds up has voided the passes that it should.
    const entered = changes.filter(({ node }) => !node.isCalculated);
    for (const step of new Set(entered.map(({ node }) => workflow.stepAround(node) as PageStep))) {
      if (passes || navigator.busy) navigator.lapse(steps.includes(step) ? step : steps[0]!, steps);
      if (!step) continue;
      step.recapItems = undefined;
      if (!step.isOpen) step.data.requestUpdate();
    }
    if (navigator.passed.size < passes) workflow.redraw();
    if (changes.some(({ cause }) => cause === 'user')) navigator.cancel();
  }
}
