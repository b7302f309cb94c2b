import { nearest } from '../../../nearest.js';
import { mayBringElements } from '../../form/form.js';
import { namesInOrder } from '../../form/steps.js';
import { named, type Tag } from '../../markup/tag.js';
import type { Page } from '../../page.js';
import { didYouMean, quoted, type Fault } from '../rule.js';

/** The names of steps in `order` and `current`. */
function* inWorkflow(page: Page, workflow: Tag): Iterable<Fault> {
  const steps = page.formOf(workflow)!.steps.of(workflow);
  const current = workflow.attributes.get('current');
  if (!namesInOrder(workflow).length && !current?.value) return;
  const mayHaveOthers =
    workflow.mayHave('steps') ||
    [workflow, ...workflow.inside(named('wf-step'))].some(mayBringElements) ||
    steps.some((step) => step.isDecided('name'));
  if (mayHaveOthers || !steps.length) return;
  const names = new Set(steps.map((step) => step.get('name')).filter(Boolean) as string[]);
  const isGiven = (name: string): boolean => /^step-\d+$/.test(name) && names.size < steps.length;
  for (const attribute of [workflow.attributes.get('order'), current]) {
    const words = attribute?.value.matchAll(attribute === current ? /[^]+/g : /\S+/g) ?? [];
    for (const { 0: name, index } of words) {
      if (names.has(name) || isGiven(name) || page.scripts.mentions(name)) continue;
      const meant = page.nearest(name, () => [...names]);
      const fix = meant ? didYouMean(meant) : 'Give a step that name.';
      const at = attribute!.spanOf(index, index + name.length);
      yield { at, message: `No step is named ${quoted(name)}. ${fix}` };
    }
  }
}

export function* unknownSteps(page: Page): Iterable<Fault> {
  for (const tag of page.kitTags.filter(named('wf-workflow'))) yield* inWorkflow(page, tag);
}

/** An output's `for`. Its workflow may be in another file, so only a near miss is certain. */
export function* unknownIds(page: Page): Iterable<Fault> {
  const workflows = page.kitTags.filter(named('wf-workflow'));
  if (workflows.some((workflow) => workflow.isDecided('id'))) return;
  const ids = workflows.flatMap((workflow) => workflow.get('id') || []);
  for (const output of page.kitTags.filter(named('wf-output'))) {
    const id = output.get('for');
    const meant = id && !page.withId(id) && page.nearest(id, () => ids);
    if (!meant || !nearest(id, [meant], id.length > 5 ? 2 : 1)) continue;
    const message = `No workflow has the id ${quoted(id)}. ${didYouMean(meant)}`;
    yield { at: output.attributes.get('for')!.spanOf(), message };
  }
}
