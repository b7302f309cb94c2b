import type { LiveKey } from '../../core/form/live-attributes.js';
import type { FormNode } from '../../core/form/tree.js';
import {
  elementOf,
  optionsChanged,
  prepare,
  scanned,
} from '../../dom/page/element-private-side.js';
import type { PageForm } from '../../dom/page/page-form.js';
import { PageStep, workflowOf } from '../../dom/page/page-workflow.js';
import { passOnLimits } from './wrapped-limits.js';

/** Shows a live attribute's new text. Setting the plain one would scan the whole form. */
export function redraw(form: PageForm, node: FormNode, key: LiveKey): void {
  const element = elementOf(node);
  const { field } = node;
  form.quietly(() => {
    element[prepare]?.();
    if (field && field !== node) elementOf(field)[optionsChanged]?.();
  });
  passOnLimits(node);
  element.requestUpdate();
  if (node instanceof PageStep) {
    // A scan finds its component's label.
    if (key === 'label' && !(node.label = node.data.label)) form.invalidate();
    element[scanned]!();
    workflowOf(node)?.data.requestUpdate();
  } else if (key === 'label' && node.step) {
    // Its step may have it in a recap, or in its list of errors.
    const step = node.step as PageStep;
    step.recapItems = undefined;
    elementOf(step)[scanned]!();
  }
}
