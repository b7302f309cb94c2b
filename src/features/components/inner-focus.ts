import { isCustom, NATIVE_CONTROLS } from '../../dom/controls/page-control.js';
import { hasFocus } from '../../dom/focus/focus.js';
import { shadowOf } from '../../dom/page/traversal.js';

const FOCUSABLE = `${NATIVE_CONTROLS},button,[contenteditable],[tabindex='0']`;

/** Another kit's control may leave it to an element inside to take the focus. */
export function passFocusOn(target: HTMLElement): void {
  if (!isCustom(target) || hasFocus(target)) return;
  const inner = (shadowOf(target) ?? target).querySelector<HTMLElement>(FOCUSABLE);
  inner?.focus({ preventScroll: true });
}
