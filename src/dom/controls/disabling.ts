// A control off the path is disabled, the one thing that FormData, jQuery and htmx all respect.
import type { Control } from '../../core/form/tree.js';
import type { ControlElement } from '../page/element-private-side.js';
import { isNew } from './added-nodes.js';
import { adapt, isCustom, OFF_PATH, onPage, type PageControl } from './page-control.js';

/**
 * Choices hides its control, asks this, and if told yes stays disabled for good, with no way to
 * reach it. So a hidden control doesn't own up to the kit's `disabled`.
 */
function hasAttribute(this: ControlElement, name: string): boolean {
  const isOurs = name === 'disabled' && this.hidden && this.getAttribute(name) === OFF_PATH;
  return !isOurs && Element.prototype.hasAttribute.call(this, name);
}

function disable(control: PageControl): void {
  const element = control.data;
  if (element.disabled || element.getAttribute('disabled') !== null) return;
  element.setAttribute('disabled', OFF_PATH);
  control.offPathAt = [element.parentElement, element.nextElementSibling];
  // Shoelace's radio group has the property alone.
  if (isCustom(element)) element.disabled = true;
  else
    Object.defineProperty(element, 'hasAttribute', {
      value: hasAttribute,
      configurable: true,
      writable: true,
    });
}

function enable(control: PageControl): void {
  const { data: element, isOffPath } = control;
  if (control.offPathAt) Reflect.deleteProperty(element, 'hasAttribute');
  control.offPathAt &&= undefined;
  if (!isOffPath) return;
  element.removeAttribute('disabled');
  if (isCustom(element)) element.disabled = false;
}

export const setOffPath = (control: Control, isOff: boolean): void =>
  (isOff ? disable : enable)(onPage(control));

/** Passes the author's `disabled` on to a control that the kit has made. */
export function setDisabled(element: ControlElement, disabled: boolean): void {
  if (!isNew(element, 'disabled', disabled)) return;
  if (disabled !== (element.disabled && !adapt(element).isOffPath)) element.disabled = disabled;
}
