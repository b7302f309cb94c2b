import type { ReactiveElement } from 'lit';
import { isText } from '../../core/values.js';
import { isControl, isCustom } from '../../dom/controls/page-control.js';
import { nodeOf, scanned } from '../../dom/page/element-private-side.js';
import type { PageStep } from '../../dom/page/page-workflow.js';

const followed = new WeakMap<PageStep, Element>();

const isComponent = (child: Element): boolean =>
  isCustom(child) && !nodeOf(child) && !isControl(child);

const labelOf = (child: Element): unknown =>
  Reflect.get(child, 'label') ?? child.getAttribute('label');

/** A step with no `label` takes its component's. */
export function readLabel(step: PageStep): void {
  if (step.data.label) return;
  const components = [...step.data.children].filter(isComponent);
  const component = components.find(labelOf) ?? components[0];
  const given = component && labelOf(component);
  const label = isText(given) ? given : '';
  if (label !== step.label) {
    step.label = label;
    step.data[scanned]!();
    step.workflow?.redraw();
  }
  if (component === followed.get(step) || !component?.matches(':defined')) return;
  followed.set(step, component);
  // A Lit component tells of a change to its `label` property by updating.
  (component as Partial<ReactiveElement>).addController?.({ hostUpdated: () => readLabel(step) });
}
