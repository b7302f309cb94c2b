// Reads a form for the commands that describe it, and so run none of the author's code.
import { BUILT_IN, type ExpressionFunction } from '../core/expression/functions/index.js';
import { arrangeSteps } from '../core/form/step-order.js';
import { Step, Workflow } from '../core/form/tree.js';
import { checkElement } from '../server/markup/mistakes.js';
import { isTag, type ElementPart, type Part } from '../server/markup/parts.js';
import { readMarkup } from '../server/markup/read-markup.js';

/** Takes each name that isn't built in for one of the author's. */
class AnyCode extends Map<string, ExpressionFunction> {
  override has(): boolean {
    return true;
  }

  override get(name: string): ExpressionFunction | undefined {
    return Object.hasOwn(BUILT_IN, name) ? undefined : () => null;
  }
}

export interface ReadForm {
  /** Those whose answers are the `value`. A plain form has none. */
  workflows: ElementPart[];
  parts: Part[];
}

/** Throws a `MarkupError`, as `compile` would. */
export function readForm(html: string, id: string | undefined): ReadForm {
  const { parts, elements } = readMarkup(html, id);
  const code = new AnyCode();
  for (const element of elements) checkElement(element, code, code);
  const workflows = parts.filter((it): it is ElementPart => it.kind === 'element' && !!it.isChosen);
  return { workflows, parts };
}

export interface PlacedStep {
  part: ElementPart;
  /** Its own, or the one that it is given for lack of one. */
  name: string;
  /** What stands between its workflow and it, the outermost first. */
  groups: ElementPart[];
}

function findSteps(parts: Part[], groups: ElementPart[]): Omit<PlacedStep, 'name'>[] {
  return parts.flatMap((part) => {
    if (part.kind === 'control' || part.data.localName === 'wf-workflow') return [];
    if (isTag(part, 'wf-step')) return { part, groups };
    const group: ElementPart = part;
    return findSteps(group.children, [...groups, group]);
  });
}

/** A workflow's own steps in its `order`, less those that are never on the path. */
export function stepsOf({ data, children }: ElementPart): PlacedStep[] {
  const places = new Map(findSteps(children, []).map((it) => [new Step(it.part.data), it]));
  const workflow = new Workflow(data);
  workflow.form = { show() {}, report() {} };
  workflow.steps = [...places.keys()];
  arrangeSteps(workflow, false);
  return workflow.steps
    .filter((step) => !step.isSwitchedOff())
    .map((step) => ({ ...places.get(step as never)!, name: step.name }));
}
