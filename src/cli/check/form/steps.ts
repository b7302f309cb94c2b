import { named, type Tag } from '../markup/tag.js';

const isStep = named('wf-step');

/** In a partial, a step has none. */
export const workflowOf = (tag: Tag): Tag | undefined => tag.around(named('wf-workflow'));

/** The step that a tag is, or is in. */
export const stepOf = (tag: Tag): Tag | undefined => (isStep(tag) ? tag : tag.around(isStep));

export const namesInOrder = (workflow: Tag | undefined): string[] =>
  workflow?.get('order')?.match(/\S+/g) ?? [];

/** A form's steps, in the order that they are asked. */
export class Steps {
  readonly #byWorkflow = new Map<Tag | undefined, Tag[]>();
  /** Only for steps whose order is certain. */
  readonly #places = new Map<Tag, number>();

  constructor(tags: Tag[]) {
    for (const step of tags.filter(isStep)) {
      const workflow = workflowOf(step);
      if (!this.#byWorkflow.has(workflow)) this.#byWorkflow.set(workflow, []);
      this.#byWorkflow.get(workflow)!.push(step);
    }
    for (const [workflow, steps] of this.#byWorkflow) this.#sort(workflow, steps);
  }

  get lists(): Tag[][] {
    return [...this.#byWorkflow.values()];
  }

  of(workflow: Tag | undefined): Tag[] {
    return this.#byWorkflow.get(workflow) ?? [];
  }

  hasPlace(step: Tag): boolean {
    return this.#places.has(step);
  }

  /** How many steps after `step` a tag comes. `NaN` if that isn't certain. */
  distance(step: Tag, tag: Tag): number {
    const workflow = workflowOf(step);
    const other = tag.around((it) => isStep(it) && workflowOf(it) === workflow);
    return (this.#places.get(other!) ?? NaN) - (this.#places.get(step) ?? NaN);
  }

  #sort(workflow: Tag | undefined, steps: Tag[]): void {
    const ranks = new Map(namesInOrder(workflow).map((name, rank) => [name, rank]));
    const hasUnseenName = ranks.size > 0 && steps.some((step) => step.isDecided('name'));
    if (workflow?.isDecided('order') || hasUnseenName) return;
    const rankOf = (step: Tag): number => ranks.get(step.get('name') ?? '') ?? Infinity;
    steps.sort((first, second) => rankOf(first) - rankOf(second) || 0);
    steps.forEach((step, place) => {
      // A component may draw what it is given in any order.
      const holder = step.around((it) => it.isComponent || it === workflow);
      if (!holder?.isComponent) this.#places.set(step, place);
    });
  }
}
