import { isCustom, type Control } from './controls.js';
import { isNew } from './own-nodes.js';

// A control off the path is disabled, the one thing that FormData, jQuery and htmx all respect.
// The attribute's value tells ours from the author's, even in a clone, and their
// `disabled = true` overwrites it, so theirs is never undone.
const MARK = 'wf-off';

/** Custom elements reflect `disabled` back without the mark. */
const excludedCustom = new WeakSet<Control>();

const isExcluded = (control: Control): boolean =>
  control.getAttribute('disabled') === MARK || excludedCustom.has(control);

export const isDisabledByAuthor = (control: Control): boolean =>
  (control.disabled || control.matches(':disabled')) && !isExcluded(control);

export function setExcluded(control: Control, excluded: boolean): void {
  if (excluded) {
    if (control.disabled || control.hasAttribute('disabled')) return;
    control.setAttribute('disabled', MARK);
    if (!isCustom(control)) return;
    excludedCustom.add(control);
    // Shoelace's radio group has the property alone.
    control.disabled = true;
  } else if (isExcluded(control)) {
    control.removeAttribute('disabled');
    if (excludedCustom.delete(control)) control.disabled = false;
  }
}

/** Passes the author's `disabled` on to a control that the kit has made. */
export function setDisabled(control: Control, disabled: boolean): void {
  if (!isNew(control, 'disabled', disabled)) return;
  if (disabled !== (control.disabled && !isExcluded(control))) control.disabled = disabled;
}
