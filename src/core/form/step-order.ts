// Apart from `path.ts`, so that only a page with `order` fetches it.
import { nameSteps } from './path.js';
import type { Step, Workflow } from './tree.js';

/** Puts a workflow's named steps in its `order`. `isWhole` says that no more are coming. */
export function sortSteps({ steps, data, form }: Workflow, isWhole: boolean): void {
  const names: string[] = data.order?.match(/\S+/g) ?? [];
  const rank = ({ name }: Step): number =>
    names.includes(name) ? names.indexOf(name) : names.length;
  steps.sort((first, second) => rank(first) - rank(second));
  for (const name of names)
    if (isWhole && steps.length && !steps.some((step) => step.name === name))
      form!.report(data, `order has no step "${name}". Check the spelling.`, 'warn');
}

/** Names a workflow's steps, and puts them in its `order`. */
export function arrangeSteps(workflow: Workflow, isWhole: boolean): void {
  nameSteps(workflow);
  sortSteps(workflow, isWhole);
}
