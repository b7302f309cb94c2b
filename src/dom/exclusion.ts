import { isCustom, type Control } from './controls.js';
import { isNew } from './own-nodes.js';

// A control off the path is disabled, the one thing that FormData, jQuery and htmx all respect.
// The attribute's value tells ours from the author's, even in a clone, and their
// `disabled = true` overwrites it, so theirs is never undone.
const MARK = 'wf-off';

/** Custom elements reflect `disabled` back without the mark. */
const excludedCustom = new WeakSet<Control>();

/** Where each control that the kit has disabled stood when it was last seen. */
const places = new WeakMap<Control, { parent: Element | null; next: Element | null }>();

const notePlace = (control: Control): unknown =>
  places.set(control, { parent: control.parentElement, next: control.nextElementSibling });

/**
 * Choices hides its control, asks this, and if told yes stays disabled for good, with no way to
 * reach it. So a hidden control doesn't own up to the kit's `disabled`.
 */
function hasAttribute(this: Control, name: string): boolean {
  const isOurs = name === 'disabled' && this.hidden && this.getAttribute(name) === MARK;
  return !isOurs && Element.prototype.hasAttribute.call(this, name);
}

const isExcluded = (control: Control): boolean =>
  control.getAttribute('disabled') === MARK || excludedCustom.has(control);

export const isDisabledByAuthor = (control: Control): boolean =>
  (control.disabled || control.matches(':disabled')) && !isExcluded(control);

export function setExcluded(control: Control, excluded: boolean): void {
  if (!excluded) return include(control);
  if (control.disabled || control.getAttribute('disabled') !== null) return;
  control.setAttribute('disabled', MARK);
  if (isCustom(control)) {
    excludedCustom.add(control);
    // Shoelace's radio group has the property alone.
    control.disabled = true;
  } else {
    notePlace(control);
    Object.defineProperty(control, 'hasAttribute', {
      value: hasAttribute,
      configurable: true,
      writable: true,
    });
  }
}

function include(control: Control): void {
  if (places.delete(control)) Reflect.deleteProperty(control, 'hasAttribute');
  if (!isExcluded(control)) return;
  control.removeAttribute('disabled');
  if (excludedCustom.delete(control)) control.disabled = false;
}

/** Whether the kit has disabled it, whoever has overwritten the mark since. */
export const isOffPath = (control: Control): boolean => places.has(control);

/**
 * A widget that is bound off the path takes the kit's `disabled` for the author's, and writes it
 * back. It gives itself away by wrapping the control or drawing beside it at the same time.
 */
export function reclaimFromWidget(control: Control): void {
  const place = places.get(control);
  if (!place) return;
  const hasCompany =
    place.parent !== control.parentElement || place.next !== control.nextElementSibling;
  // The author may be adding a note beside a control that they disable, but it would still show.
  const isReplaced = control.hidden || control.hasAttribute('style') || control.tabIndex < 0;
  if (hasCompany && isReplaced && control.disabled) control.setAttribute('disabled', MARK);
  notePlace(control);
}

/** Runs `work` with the control enabled, so that a widget doesn't copy the kit's `disabled`. */
export function whileIncluded(control: Control, work: () => void): void {
  const wasExcluded = isExcluded(control);
  include(control);
  work();
  setExcluded(control, wasExcluded);
}

/** Passes the author's `disabled` on to a control that the kit has made. */
export function setDisabled(control: Control, disabled: boolean): void {
  if (!isNew(control, 'disabled', disabled)) return;
  if (disabled !== (control.disabled && !isExcluded(control))) control.disabled = disabled;
}
