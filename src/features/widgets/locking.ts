// These widgets go on working when their control is disabled, and their own `disable()` would
// overwrite the kit's `disabled` with one that passes for the author's.
import type { Conditions } from '../../core/form/conditions.js';
import { isDisabledNow } from '../../core/form/disabled.js';
import type { FormNode } from '../../core/form/tree.js';
import { onPage } from '../../dom/controls/page-control.js';

const locked = new WeakSet<HTMLElement>();

function lockWidgetsOf(node: FormNode): void {
  for (const control of node.controls) {
    const whole = onPage(control).widget?.whole;
    const isLocked = isDisabledNow(control.parent);
    if (!whole || isLocked === locked.has(whole)) continue;
    locked[isLocked ? 'add' : 'delete'](whole);
    whole.inert = isLocked;
    whole.style.opacity = isLocked ? '0.55' : '';
  }
}

/** Keeps the user out of a widget while a `disabled-if` holds for its control. */
export function lockWidgets(conditions: Conditions): void {
  for (const node of conditions.form.contents.nodes)
    if (node.data.disabledIf || node.isDisabledNow)
      conditions.watch([node], () => node.forEach(lockWidgetsOf));
}
