import { readErrors, type Complaint } from '../../core/server-errors.js';
import type { Answers } from '../../core/values.js';
import { verdictOf, withTimeout, type Check } from '../../core/verdicts.js';
import { nest } from '../../dom/answer.js';
import type { ErrorBoard, Problem } from '../../dom/error-board.js';
import { emitAndCollect } from '../../dom/events.js';
import type { Field } from '../../dom/field.js';
import type { Flow } from '../../dom/flow.js';
import type { Step } from '../../dom/step.js';
import { componentsOf } from './components.js';
import { checksOf } from './field-checks.js';

interface Issues {
  issues?: readonly unknown[] | undefined;
}

/** The part of Standard Schema that the kit uses. Zod, Valibot and ArkType all have it. */
export interface StandardSchema {
  readonly '~standard': { validate(value: unknown): Issues | Promise<Issues> };
}

interface Task {
  check: Check;
  field?: Field;
  /** Picks, of the problems found, those that count now. */
  keep?: (problems: Problem[]) => Problem[];
}

const schemaCheck =
  (schema: unknown, value: Answers): Check =>
  async () => {
    const { issues } = await (schema as StandardSchema)['~standard'].validate(value);
    return !issues || (readErrors(issues).length > 0 && { errors: issues });
  };

/** Gathers and runs all that has a say in whether a step may be left. */
export class Checks {
  readonly #flow: Flow;
  readonly #errors: ErrorBoard;

  constructor(flow: Flow, errors: ErrorBoard) {
    this.#flow = flow;
    this.#errors = errors;
  }

  /** The synchronous rules of a step, or with none given, of the fields outside every step. */
  rules(step?: Step): Problem[] {
    this.#flow.sheet!.warnOfUnknownNames();
    const problems = this.#fieldsOf(step).flatMap((field) => {
      const message = field.isAsked && field.judgeFinished();
      return message ? { field, step, message } : [];
    });
    if (problems.length) this.#errors.clearStep(step);
    return problems;
  }

  /** A step's other checks, all together. */
  run(step: Step, cancel: AbortSignal): Promise<Problem[]> {
    const flow = this.#flow;
    this.#errors.clearStep(step);
    return this.#settle(step, cancel, (value, signal) => {
      const tasks: Task[] = componentsOf(step).map(({ validate, isWorkflow }) => ({
        check: () => validate({ value, signal }),
        // An inner workflow shows its own errors.
        ...(isWorkflow && { keep: (problems) => problems.map(() => ({ message: '' })) }),
      }));
      const { work } = emitAndCollect(step.element, 'wf-validate', {
        step: step.name,
        value,
        signal,
      });
      for (const promise of work) tasks.push({ check: () => promise });

      const { schema } = step.element;
      if (schema)
        tasks.push({
          check: schemaCheck(
            schema,
            nest(flow.answers.filter(({ holder }) => holder.isWithin(step))),
          ),
        });
      if (flow.element.schema)
        tasks.push({
          check: schemaCheck(flow.element.schema, value),
          keep: (problems) => problems.filter((problem) => problem.step === step),
        });
      return tasks;
    });
  }

  /** What no step covers: fields outside the steps, and the workflow's schema as a whole. */
  async runRest(cancel: AbortSignal): Promise<Problem[]> {
    const { schema } = this.#flow.element;
    const broken = this.rules();
    return broken.length
      ? broken
      : this.#settle(undefined, cancel, (value) =>
          schema ? [{ check: schemaCheck(schema, value) }] : [],
        );
  }

  /** The validators of `wf-` fields that are in the form but in no workflow. */
  runOutside(fields: Field[], cancel: AbortSignal): Promise<Problem[]> {
    return this.#settle(undefined, cancel, () => [], fields);
  }

  #fieldsOf(step: Step | undefined): Field[] {
    const flow = this.#flow;
    return step
      ? step.fields.filter(({ holder }) => holder.step === step)
      : flow.fields.filter(({ holder }) => !flow.stepOf(holder));
  }

  #settle(
    step: Step | undefined,
    cancel: AbortSignal,
    gather: (value: Answers, signal: AbortSignal) => Task[],
    candidates = this.#fieldsOf(step),
  ): Promise<Problem[]> {
    const flow = this.#flow;
    const fields = candidates.filter((field) => field.isAsked);
    const onFault = (fault: unknown): void => console.error(fault, (step ?? flow).element);
    for (const field of fields) field.setError('check');

    return withTimeout(flow.element.timeout, cancel, async (signal) => {
      const value = nest(flow.answers);
      const tasks = gather(value, signal);
      for (const field of fields) {
        const checks = [
          ...checksOf(field, value, signal),
          ...field.controls.flatMap((control) => flow.sheet!.pageCheck?.(control) ?? []),
        ];
        for (const check of checks) tasks.push({ check, field });
      }
      if (!tasks.length || signal.aborted) return [];

      const waiting = new Set(tasks.flatMap(({ field }) => field ?? []));
      flow.setActivity('checking');
      for (const field of waiting) field.setBusy(true);
      const verdicts = await Promise.all(
        tasks.map(({ check }) => verdictOf(check, signal, onFault)),
      );
      for (const field of waiting) field.setBusy(false);
      if (cancel.aborted) return [];

      const problems = tasks.flatMap((task, index) => this.#problemsOf(task, verdicts[index]!));
      for (const field of waiting)
        field.setPassed(!problems.some((problem) => problem.field === field));
      return problems;
    });
  }

  #problemsOf({ field, keep }: Task, complaints: Complaint[]): Problem[] {
    const problems = this.#errors.place(complaints, field);
    // A check that has broken down fails wherever it runs.
    return keep && !complaints.some(({ wording }) => wording === 'retry')
      ? keep(problems)
      : problems;
  }
}
