import { nest } from '../../core/form/answers.js';
import { activeControls } from '../../core/form/path.js';
import type { Field, Problem } from '../../core/form/tree.js';
import { readErrors } from '../../core/server-errors.js';
import type { Answers } from '../../core/values.js';
import { verdictOf, type Check } from '../../core/verdicts.js';
import { toProblems } from '../../dom/errors/server-and-check-errors.js';
import { formOf } from '../../dom/page/page-form.js';
import type { PageStep } from '../../dom/page/page-workflow.js';
import type { CheckRequest } from '../../dom/workflow/checking.js';
import type { StandardSchema } from '../../dom/workflow/validators.js';
import { componentsOf } from './component-checks.js';
import { checksOf } from './field-checks.js';

/** @sealed */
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

function tasksOfStep(step: PageStep, { workflow, value, work, signal }: CheckRequest): Task[] {
  const tasks: Task[] = componentsOf(step).map(({ validate, isWorkflow }) => ({
    check: () => validate({ value, signal }),
    // An inner workflow shows its own errors.
    ...(isWorkflow && { keep: (problems) => problems.map(() => ({ message: '' })) }),
  }));
  for (const promise of work) tasks.push({ check: () => promise });
  if (step.data.schema) {
    const own = nest(workflow.answers.filter(({ node }) => node.isWithin(step)));
    tasks.push({ check: schemaCheck(step.data.schema, own) });
  }
  if (workflow.data.schema)
    tasks.push({
      check: schemaCheck(workflow.data.schema, value),
      keep: (problems) => problems.filter((problem) => problem.step === step),
    });
  return tasks;
}

function tasksOf(request: CheckRequest): Task[] {
  const { workflow, scope, fields, value, signal } = request;
  const { schema } = workflow.data;
  const { pageCheck } = formOf(workflow)!;
  const tasks = typeof scope === 'object' ? tasksOfStep(scope as PageStep, request) : [];
  if (scope === 'rest' && schema) tasks.push({ check: schemaCheck(schema, value) });
  for (const field of fields) {
    const theirs = activeControls(field.controls).flatMap((control) => pageCheck?.(control) ?? []);
    for (const check of [...checksOf(field, value, signal), ...theirs])
      tasks.push({ check, field });
  }
  return tasks;
}

/** Runs all the checks at once, and gives what they have found. */
export async function runChecks(request: CheckRequest): Promise<Problem[]> {
  const { workflow, scope, signal, cancel } = request;
  const tasks = tasksOf(request);
  if (!tasks.length || cancel.aborted) return [];

  const onFault = (fault: unknown): void =>
    console.error(fault, (typeof scope === 'object' ? scope : workflow).data);
  const waiting = new Set(tasks.flatMap(({ field }) => field ?? []));
  workflow.setActivity('checking');
  for (const field of waiting) field.setBusy(true);
  const verdicts = await Promise.all(tasks.map(({ check }) => verdictOf(check, signal, onFault)));
  for (const field of waiting) field.setBusy(false);
  if (cancel.aborted) return [];

  const problems = tasks.flatMap(({ field, keep }, index) => {
    const complaints = verdicts[index]!;
    const found = toProblems(request, complaints, field);
    // A check that has broken down fails wherever it runs.
    return keep && !complaints.some(({ wording }) => wording === 'retry') ? keep(found) : found;
  });
  for (const field of waiting) field.setPassed(!problems.some((it) => it.field === field));
  return problems;
}
