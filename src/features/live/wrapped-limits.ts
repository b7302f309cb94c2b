// A control that a `<wf-input>` wraps has limits of its own, and no other way to be given live ones.
import type { FormNode } from '../../core/form/tree.js';
import { isOwn, setAttribute } from '../../dom/controls/added-nodes.js';
import { elementOf } from '../../dom/page/element-private-side.js';

/** Holds the author's attribute meanwhile. It survives a clone, and a morph takes both away. */
const PLAIN = 'data-wf-plain-';

export function passOnLimits({ live, controls, hasCountLimits }: FormNode): void {
  if (!live || hasCountLimits) return;
  for (const control of controls.map(elementOf).filter((it) => !isOwn(it))) {
    for (const key of ['min', 'max'] as const) {
      const plain = control.getAttribute(PLAIN + key);
      const limit = live[key];
      if (limit === undefined && plain === null) continue;
      const kept = plain ?? control.getAttribute(key) ?? '';
      setAttribute(control, PLAIN + key, limit === undefined ? null : kept);
      setAttribute(control, key, limit ?? (kept || null));
    }
  }
}
