// Alpine's `x-model` on a `wf-` field.
import type { FormNode } from '../../core/form/tree.js';
import { defineFeature } from '../../dom/page/features.js';
import { nodeOf } from '../../dom/page/element-private-side.js';

/** Alpine reads a checkbox by `checked`, and by the text that the box posts. */
const isBound = (node: FormNode | undefined): boolean =>
  !!node &&
  node.field === node &&
  '_x_model' in node.data &&
  !/checkbox|radio/.test((node.data as { type?: string }).type ?? '');

/**
 * Alpine's `x-model` listens on the field and reads `event.target.value`, which would be a number's
 * text, or one checkbox of a choice. So while an edit is at such a field, the field is its target.
 */
function retarget(event: Event, from: FormNode | undefined): void {
  while (from && !isBound(from)) from = from.parent;
  if (!from) return;
  Object.defineProperty(event, 'target', {
    configurable: true,
    get: (): unknown =>
      isBound(nodeOf(event.currentTarget))
        ? event.currentTarget
        : Reflect.get(Event.prototype, 'target', event),
  });
}

defineFeature('alpine', { retarget });
