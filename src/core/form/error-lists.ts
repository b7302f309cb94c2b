// A workflow's errors as a whole.
import type { Field, Problem, Step, Workflow } from './tree.js';

/** An error that is being shown. */
export interface WfError {
  step: string;
  /** `null` for an error of the step itself. */
  name: string | null;
  message: string;
}

/** In the order of the path, and then those of the fields outside every step. */
export function listErrors(workflow: Workflow): WfError[] {
  const faulty = workflow.fields.filter((field) => field.message);
  return [...workflow.path, undefined].flatMap((step) =>
    [
      ...faulty.filter((field) => workflow.stepAround(field) === step),
      ...(step?.messages ?? []).map((message) => ({ name: null, message })),
    ].map(({ name, message }) => ({ step: step?.name ?? '', name, message })),
  );
}

/** Gives each problem to its field or step. Those with no place of their own go to `fallback`. */
export function assignProblems(
  problems: Problem[],
  kind: 'check' | 'server',
  fallback: Step,
): void {
  const byPlace = new Map<Field | Step, Set<string>>();
  for (const { message, field, step } of problems) {
    // It has been shown elsewhere, as an inner workflow's errors are.
    if (!message) continue;
    const place = field ?? step ?? fallback;
    byPlace.set(place, (byPlace.get(place) ?? new Set<string>()).add(message));
  }
  for (const [place, messages] of byPlace) {
    if ('messages' in place) place.messages = [...messages];
    else if (kind === 'server' || !place.errorOf('rule'))
      place.setError(kind, [...messages].join(' '));
  }
}

/** The first step on the path that one of `problems` is in. `home` has those that name no step. */
export const firstStepWith = (
  { path }: Workflow,
  problems: Problem[],
  home?: Step,
): Step | undefined => path.find((step) => problems.some((it) => (it.step ?? home) === step));
