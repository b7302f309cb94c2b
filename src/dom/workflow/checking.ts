import { isAsked, nest } from '../../core/form/answers.js';
import type { Field, Problem, Step } from '../../core/form/tree.js';
import { withTimeout } from '../../core/timeout.js';
import type { Answers } from '../../core/values.js';
import { judgeFinished } from '../controls/trimming.js';
import type { WorkflowErrors } from '../errors/workflow-errors.js';
import { emitAndCollect } from '../page/events.js';
import { features } from '../page/features.js';
import { elementOf } from '../page/element-private-side.js';
import { formOf } from '../page/page-form.js';
import type { PageWorkflow } from '../page/page-workflow.js';

/** What the checks that take time are asked about. @sealed */
export interface CheckRequest {
  workflow: PageWorkflow;
  errors: WorkflowErrors;
  /** A step, the `rest` of the workflow, or fields `outside` it. */
  scope: Step | 'rest' | 'outside';
  fields: Field[];
  value: Answers;
  /** What listeners for `wf-validate` have passed to `waitUntil`. */
  work: unknown[];
  /** The first aborts at the timeout too, and the second only if the move is cancelled. */
  signal: AbortSignal;
  cancel: AbortSignal;
}

/** @sealed */
export interface ChecksFeature {
  run(request: CheckRequest): Promise<Problem[]>;
  /** What is wrong, by the work that listeners for `wf-submit` have passed to `waitUntil`. */
  awaitSending(
    to: Pick<CheckRequest, 'workflow' | 'errors'>,
    work: unknown[],
    signal: AbortSignal,
  ): Promise<Problem[]>;
}

declare module '../page/features.js' {
  interface Features {
    checks?: ChecksFeature;
  }
}

/** Any element can be given a `validate()`, at any time. */
const hasOwnCheck = (step: Step): boolean =>
  [...elementOf(step).querySelectorAll('*')].some((element) => 'validate' in element);

/** Asks all that has a say in whether a step may be left. */
export class Checking {
  readonly #workflow: PageWorkflow;
  readonly #errors: WorkflowErrors;

  constructor(workflow: PageWorkflow, errors: WorkflowErrors) {
    this.#workflow = workflow;
    this.#errors = errors;
  }

  /** The synchronous rules of a step, or with none given, of the fields outside every step. */
  rules(step?: Step): Problem[] {
    formOf(this.#workflow)!.warnOfUnknownNames();
    const problems = this.#fieldsOf(step).flatMap((field): Problem[] => {
      const message = isAsked(field) && judgeFinished(field);
      return message ? [{ field, step, message }] : [];
    });
    if (problems.length) this.#errors.clearStep(step);
    return problems;
  }

  /** A step's other checks, all together. */
  run(step: Step, cancel: AbortSignal): Promise<Problem[]> {
    this.#errors.clearStep(step);
    return this.ask(step, this.#fieldsOf(step), cancel);
  }

  /** What no step covers: fields outside the steps, and the workflow's schema as a whole. */
  async runRest(cancel: AbortSignal): Promise<Problem[]> {
    const broken = this.rules();
    this.#workflow.notify('onCheckAll', broken);
    return broken.length ? broken : this.ask('rest', this.#fieldsOf(undefined), cancel);
  }

  #fieldsOf(step: Step | undefined): Field[] {
    const workflow = this.#workflow;
    return step
      ? step.fields.filter((field) => field.step === step)
      : workflow.fields.filter((field) => !workflow.stepAround(field));
  }

  /** The checks of these fields that take time, and those of `scope` itself. */
  ask(scope: CheckRequest['scope'], all: Field[], cancel: AbortSignal): Promise<Problem[]> {
    const workflow = this.#workflow;
    const errors = this.#errors;
    const fields = all.filter(isAsked);
    for (const field of fields) field.setError('check');
    // First, as the checks need the files' ids, and an upload may take longer than their timeout.
    const held = features.uploads?.hold(workflow, fields, cancel, () =>
      this.ask(scope, all, cancel),
    );
    if (held) return held;

    return withTimeout(workflow.data.timeout, cancel, async (signal) => {
      // Every move begins with a look, so there is no need to read each control again.
      const value = nest(workflow.answers, ({ lastSeen }) => lastSeen?.value);
      const step = typeof scope === 'object' && scope;
      const detail = step && { step: step.name, value, signal };
      const work = detail ? emitAndCollect(elementOf(step), 'wf-validate', detail).work : [];

      const { parts } = features;
      const lacksChecks = !features.checks && (work.length || (step && hasOwnCheck(step)));
      if (lacksChecks || parts?.isMissing(workflow)) {
        // Meanwhile a refusal would count as unhandled.
        void Promise.allSettled(work);
        workflow.setActivity('checking');
        if (!(await parts?.load(workflow, 'checks'))) return [{ message: errors.word('retry') }];
      }
      const request: CheckRequest = {
        workflow,
        errors,
        scope,
        fields,
        value,
        work,
        signal,
        cancel,
      };
      return features.checks?.run(request) ?? [];
    });
  }
}
