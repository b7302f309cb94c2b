// What is on the path: which nodes and controls count, and which steps come in what order.
import type { Answer, Control, FormNode, Workflow } from './tree.js';

/**
 * In a circle of conditions, those not yet decided at `rank` count as true. That makes the outcome
 * depend on the answers alone, not on what was shown before.
 */
export function isOnPath(node: FormNode | undefined, rank = Infinity): boolean {
  for (; node; node = node.parent)
    if (node.skipped || ((node.hidden || node.isDisabledNow) && node.rank < rank)) return false;
  return true;
}

/** Those that are checked and posted: on the path, and not disabled. */
export const activeControls = (controls: readonly Control[], rank?: number): Control[] =>
  controls.filter(
    (control) =>
      isOnPath(control.parent, rank) && !control.field.data.disabled && !control.disabled,
  );

/** The answers that join or leave the path with these nodes. */
export function answersIn(nodes: FormNode[]): Set<Answer> {
  const answers = new Set<Answer | undefined>();
  const collect = ({ controls, answer, field }: FormNode): void => {
    // An option that leaves a select changes its choice's answer, though it holds no control.
    answers.add(answer).add(field?.answer);
    for (const control of controls) answers.add(control.answer);
  };
  for (const node of nodes) node.forEach(collect);
  answers.delete(undefined);
  return answers as Set<Answer>;
}

/** Gives each of a workflow's steps that has no name one. */
export function nameSteps({ steps, form }: Workflow): void {
  const taken = new Set<string>();
  for (const { name, data } of steps) {
    if (taken.has(name))
      form!.report(data, 'has the name of an earlier step. Give each step its own.');
    if (name) taken.add(name);
  }
  steps.forEach((step, index) => {
    if (step.name) return;
    let number = index + 1;
    while (taken.has(`step-${number}`)) number++;
    taken.add((step.defaultName = `step-${number}`));
  });
}

/** Works out which of a workflow's steps are on its path. Gives whether that has changed. */
export function updatePath(workflow: Workflow): boolean {
  const before = workflow.path;
  const applies = (node: FormNode): boolean =>
    node === workflow || (!node.hidden && applies(node.parent!));
  const path = workflow.steps.filter(applies);
  if (path.length === before.length && path.every((step, index) => step === before[index]))
    return false;
  for (const step of before) if (step.workflow === workflow) step.index = -1;
  path.forEach((step, index) => (step.index = index));
  workflow.path = path;
  return true;
}
