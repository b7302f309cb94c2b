// `end-if` and `dead-end`, which take every later step off the path.
import { isTruthy } from '../expression/operators.js';
import type { Need } from './answer-watchers.js';
import type { Conditions } from './conditions.js';
import type { Formula } from './formulas.js';
import { isGiven } from './given-data.js';
import { arrangeSteps } from './step-order.js';
import { Workflow, type FormNode, type Step } from './tree.js';

const mayEnd = ({ data }: Step): boolean => !!data.deadEnd || isGiven(data.endIf);

/** True while the path ends at `step`. A step that is skipped still counts, less its answers. */
function endsAt(step: Step, conditions: Conditions): Formula {
  const holders: FormNode[] = [];
  for (let node: FormNode = step; node !== step.workflow; node = node.parent!) holders.push(node);
  // With a bad condition the later steps stay, so that they are still asked and checked.
  const { needs, evaluate } = conditions.compile(
    step,
    'end-if',
    step.data.deadEnd || step.data.endIf!,
    false,
  );
  return {
    needs: needs && [...holders, ...needs],
    evaluate: (rank = Infinity) =>
      !holders.some((node) => node.hidden && node.rank < rank) && isTruthy(evaluate(rank)),
  };
}

/** True while the path goes on after both. It is kept, as every later step asks. */
function goesOn(earlier: Formula | undefined, ends: Formula, conditions: Conditions): Formula {
  const evaluate = (rank?: number): boolean =>
    (!earlier || !!earlier.evaluate(rank)) && !ends.evaluate(rank);
  if (!ends.needs || (earlier && !earlier.needs)) return { needs: undefined, evaluate };
  const needs: Need[] = [...(earlier?.needs ?? []), ...ends.needs];
  const kept = conditions.keep(needs, evaluate);
  return { needs: [kept], evaluate: () => kept.read() };
}

export function followEndings(conditions: Conditions): void {
  for (const workflow of conditions.form.contents.workflows) {
    if (!workflow.steps.some(mayEnd)) continue;
    arrangeSteps(workflow, false);
    let reaches: Formula | undefined;
    for (const step of workflow.steps) {
      if (reaches) conditions.showIf(step, reaches);
      if (mayEnd(step)) reaches = goesOn(reaches, endsAt(step, conditions), conditions);
    }
  }
}

/** The dead end on the path of a workflow, or of one inside it. */
export function deadEndOf(workflow: Workflow): Step | undefined {
  let found: Step | undefined;
  workflow.forEach((node) => {
    if (node instanceof Workflow && !node.off)
      found ??= (node as Workflow).path.find(({ data }) => data.deadEnd);
  });
  return found;
}
