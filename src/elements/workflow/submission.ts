import type { ErrorBoard, Problem } from '../../dom/error-board.js';
import type { Flow } from '../../dom/flow.js';
import { focusInView } from '../../dom/focus.js';
import { isBeingParsed } from '../../dom/tree.js';
import { fireEdit } from '../../dom/writing.js';
import { FormGate, type Submitter } from '../../features/form-gate.js';
import { Sending } from '../../features/sending.js';
import type { Checks } from './checks.js';
import { controlsOutside, faultsOf, hostedField } from './outside-controls.js';

/** Checks everything that a Submit would send, and then has it sent. */
export class Submission {
  readonly gate: FormGate;
  readonly sending: Sending;
  readonly #flow: Flow;
  readonly #checks: Checks;
  readonly #errors: ErrorBoard;

  constructor(flow: Flow, checks: Checks, errors: ErrorBoard) {
    this.#flow = flow;
    this.#checks = checks;
    this.#errors = errors;
    this.gate = new FormGate(
      flow,
      (submitter) => void this.submit(submitter),
      () => {
        // The browser has reset the controls without an event, which bound state needs.
        for (const { answer } of flow.sheet!.look()) answer?.controls.forEach(fireEdit);
        flow.element.reset();
      },
    );
    this.sending = new Sending(flow, this.gate, errors);
  }

  validate(): Promise<boolean> {
    return this.#flow.navigator.attempt((signal) => this.#checkAll(signal));
  }

  async submit(submitter?: Submitter): Promise<boolean> {
    const { navigator, outer } = this.#flow;
    // An inner workflow never submits: its last button is the outer Next.
    if (outer)
      return (await this.validate()) && !!this.#flow.step?.isOpen && outer.navigator.next();
    if (this.sending.isLeaving) return false;
    // What looks like the last step may only be the last to have arrived.
    if (isBeingParsed(this.#flow.element))
      return (await navigator.attempt((signal) => this.#awaitParser(signal))) && navigator.next();
    return navigator.attempt(
      async (signal) =>
        (await this.#checkAll(signal)) &&
        (await this.#checkForm(signal)) &&
        !signal.aborted &&
        this.sending.send(submitter, this.#flow.element.ajax, signal),
    );
  }

  async #awaitParser(signal: AbortSignal): Promise<boolean> {
    this.#flow.setActivity('checking');
    await new Promise((resolve) =>
      document.addEventListener('readystatechange', resolve, { once: true }),
    );
    return !signal.aborted;
  }

  async #checkAll(signal: AbortSignal): Promise<boolean> {
    const { navigator } = this.#flow;
    this.#errors.clearStep(navigator.current);
    if (!(await navigator.checkPath(signal, 'error'))) return false;
    const problems = await this.#checks.runRest(signal);
    return !signal.aborted && (!problems.length || this.#refuse(problems));
  }

  /** The rest of the form: other workflows, and controls outside any. */
  async #checkForm(signal: AbortSignal): Promise<boolean> {
    const { peers } = this.gate;
    for (const { navigator, element } of peers) {
      if (navigator.current && !navigator.finished && !(await element.validate())) return false;
    }
    const { form } = this.#flow;
    const controls = form ? controlsOutside(form, [this.#flow, ...peers]) : [];
    const faults = faultsOf(controls, this.#flow);
    const fields = [...new Set(controls.flatMap((control) => hostedField(control) ?? []))];
    const problems: Problem[] =
      faults.length || !fields.length
        ? faults.map(({ message }) => ({ message }))
        : await this.#checks.runOutside(fields, signal);
    if (!problems.length) return true;
    this.#refuse(problems);
    focusInView(faults[0]?.control ?? problems[0]!.field?.controls[0]);
    return false;
  }

  #refuse(problems: Problem[]): false {
    const { path, navigator } = this.#flow;
    const step =
      path.find((candidate) => problems.some((problem) => problem.step === candidate)) ??
      navigator.current!;
    // A bare control outside every step has no list of its own to show in.
    const placed = problems.map((problem) =>
      problem.field && !problem.step && !problem.field.host
        ? [problem, { message: this.#errors.labelled(problem.field, problem.message) }]
        : problem,
    );
    navigator.cancel();
    this.#errors.refuse(step, placed.flat(), 'error');
    return false;
  }
}
