import { firstStepWith } from '../../core/form/error-lists.js';
import type { Problem } from '../../core/form/tree.js';
import { fireEdit } from '../controls/writing.js';
import type { WorkflowErrors } from '../errors/workflow-errors.js';
import { labelled } from '../focus/focus-field.js';
import { features } from '../page/features.js';
import { formOf } from '../page/page-form.js';
import type { PageWorkflow } from '../page/page-workflow.js';
import { isBeingParsed } from '../page/traversal.js';
import type { Checking } from '../workflow/checking.js';
import { FormGate } from './form-gate.js';
import type { Submitter } from './form-settings.js';
import { Sending } from './sending.js';

declare module '../page/features.js' {
  interface Features {
    /** Gives whether the rest of the form passes. */
    outside?: { check(submission: Submission, signal: AbortSignal): Promise<boolean> };
  }
}

/** Checks everything that a Submit would send, and then has it sent. */
export class Submission {
  readonly gate: FormGate;
  readonly sending: Sending;
  readonly checking: Checking;
  readonly #workflow: PageWorkflow;
  readonly #errors: WorkflowErrors;

  constructor(workflow: PageWorkflow, checking: Checking, errors: WorkflowErrors) {
    this.#workflow = workflow;
    this.checking = checking;
    this.#errors = errors;
    const followReset = (): void => {
      // The browser has reset the controls without an event, which bound state needs.
      for (const { answer } of formOf(workflow)!.look()) answer?.controls.forEach(fireEdit);
      workflow.data.reset();
    };
    this.gate = new FormGate(workflow, (submitter) => void this.submit(submitter), followReset);
    this.sending = new Sending(workflow, errors, this.gate);
  }

  validate(): Promise<boolean> {
    return this.#workflow.navigator.attempt((signal) => this.#checkAll(signal));
  }

  async submit(submitter?: Submitter): Promise<boolean> {
    const workflow = this.#workflow;
    const { navigator, outer } = workflow;
    // An inner workflow never submits: its last button is the outer Next.
    if (outer) return (await this.validate()) && !!workflow.step?.isOpen && outer.navigator.next();
    if (this.sending.isLeaving) return false;
    // What looks like the last step may only be the last to have arrived.
    if (isBeingParsed(workflow.data))
      return (await navigator.attempt((signal) => this.#awaitParser(signal))) && navigator.next();
    return navigator.attempt(
      async (signal) =>
        (await this.#checkAll(signal)) &&
        (await this.#checkForm(signal)) &&
        !signal.aborted &&
        this.sending.send(submitter, signal),
    );
  }

  async #awaitParser(signal: AbortSignal): Promise<boolean> {
    this.#workflow.setActivity('checking');
    await new Promise((resolve) =>
      document.addEventListener('readystatechange', resolve, { once: true }),
    );
    return !signal.aborted;
  }

  async #checkAll(signal: AbortSignal): Promise<boolean> {
    const { navigator } = this.#workflow;
    this.#errors.clearStep(navigator.current);
    if (!(await navigator.checkPath(signal, 'error'))) return false;
    const problems = await this.checking.runRest(signal);
    return !signal.aborted && (!problems.length || this.refuse(problems));
  }

  /** The rest of the form: other workflows, and controls outside any. */
  async #checkForm(signal: AbortSignal): Promise<boolean> {
    const workflow = this.#workflow;
    // One of them may have come while the checks ran.
    const { parts } = features;
    while (parts?.isMissing(workflow))
      if (!(await parts.load(workflow)))
        return !signal.aborted && this.refuse([{ message: this.#errors.word('retry') }]);
    return features.outside?.check(this, signal) ?? true;
  }

  /** Ends the attempt, and shows the problems. */
  refuse(problems: Problem[]): false {
    const { navigator } = this.#workflow;
    const step = firstStepWith(this.#workflow, problems) ?? navigator.current!;
    // A bare control outside every step has no list of its own to show in.
    const placed = problems.flatMap((problem) =>
      problem.field?.isBare && !problem.step
        ? [problem, { message: labelled(problem.field, problem.message) }]
        : problem,
    );
    navigator.cancel();
    this.#errors.refuse(step, placed, 'error');
    return false;
  }
}
