import { isOwn, setAttribute } from '../../dom/controls/added-nodes.js';
import type { ControlElement } from '../../dom/page/element-private-side.js';

/** Holds a control's `maxlength` meanwhile. It survives a clone, and a morph takes it away. */
const HELD = 'data-wf-maxlength';

/**
 * Takes `maxlength` off a control, as the browser would cut text to fit it without a word. The
 * property still gives the limit, so the rule holds. `given` is the field's, for a made control.
 */
export function liftMaxLength(box: ControlElement, given: number | undefined): void {
  const limit = isOwn(box) ? given : (box.getAttribute('maxlength') ?? box.getAttribute(HELD));
  setAttribute(box, HELD, limit);
  box.removeAttribute('maxlength');
  Object.defineProperty(box, 'maxLength', {
    configurable: true,
    get: () => +(box.getAttribute('maxlength') ?? box.getAttribute(HELD) ?? -1),
    set: (length: number) => setAttribute(box, HELD, length),
  });
}

export function restoreMaxLength(box: ControlElement): void {
  if (!box.hasAttribute(HELD)) return;
  Reflect.deleteProperty(box, 'maxLength');
  setAttribute(box, 'maxlength', box.getAttribute('maxlength') ?? box.getAttribute(HELD));
  box.removeAttribute(HELD);
}
