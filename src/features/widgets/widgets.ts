// Most widgets follow `input` and `change`, fire them, and need nothing from here.
import type { Control } from '../../core/form/tree.js';
import { setOffPath } from '../../dom/controls/disabling.js';
import { OFF_PATH, onPage, type PageControl } from '../../dom/controls/page-control.js';
import type { Widget } from '../../dom/controls/widget.js';
import { reporting } from '../../dom/page/console.js';
import type { ControlElement } from '../../dom/page/element-private-side.js';
import { choices } from './choices-js.js';
import { flatpickr, intlTelInput, tinyMce, tomSelect, trix } from './libraries.js';
import { standInOf } from './stand-in.js';

const LIBRARIES = [choices, tomSelect, flatpickr, intlTelInput, trix, tinyMce];

/** What a control's widget had when it was first seen. @sealed */
interface FirstSeen {
  face: Widget['face'];
  extra: string | undefined;
}

const met = new WeakMap<Element, FirstSeen>();
/** Extras from a draft, for widgets that have yet to be bound. */
const awaited = new WeakMap<Element, string>();

export function widgetOf(element: ControlElement): Widget | undefined {
  for (const find of LIBRARIES) {
    const widget = find(element);
    if (widget) return widget;
  }
  return undefined;
}

export function show(control: Control): void {
  const { widget, isOffPath } = onPage(control);
  if (!widget?.show) return;
  // Enabled meanwhile, so that the widget doesn't copy the kit's `disabled`.
  setOffPath(control, false);
  widget.show();
  setOffPath(control, isOffPath);
}

/**
 * A widget that is bound off the path takes the kit's `disabled` for the author's, and writes it
 * back. It gives itself away by wrapping the control or drawing beside it at the same time.
 */
function reclaimDisabled(control: PageControl): void {
  const { data: element, offPathAt } = control;
  if (!offPathAt) return;
  const { parentElement, nextElementSibling } = element;
  const hasNewNeighbours = offPathAt[0] !== parentElement || offPathAt[1] !== nextElementSibling;
  // The author may be adding a note beside a control that they disable, but it would still show.
  const isReplaced = element.hidden || element.hasAttribute('style') || element.tabIndex < 0;
  if (hasNewNeighbours && isReplaced && element.disabled)
    element.setAttribute('disabled', OFF_PATH);
  control.offPathAt = [parentElement, nextElementSibling];
}

function takeOn(control: PageControl, widget: Widget, onReady: () => void): void {
  const element = control.data;
  met.set(element, { face: widget.face, extra: widget.extra?.get() });
  widget.follow?.(onReady);
  // The control is taken off the path again as the scan ends.
  if (control.offPathAt) {
    widget.enable?.();
    standInOf(element)?.removeAttribute('disabled');
  }
  if (awaited.has(element)) setExtra(element, awaited.get(element));
  if (control.isUnshown) show(control);
}

export function meet(given: Control, onReady: () => void): boolean {
  const control = onPage(given);
  const { data: element, widget } = control;
  reclaimDisabled(control);
  if (control.heldExtra) awaited.set(element, control.heldExtra);
  control.heldExtra &&= undefined;
  if (!widget) met.delete(element);
  else if (!met.has(element) || met.get(element)!.face !== widget.face)
    takeOn(control, widget, onReady);
  control.isUnshown &&= false;
  return !!(widget ?? standInOf(element));
}

export const extraOf = (element: ControlElement): string | undefined =>
  awaited.get(element) ?? (met.has(element) ? widgetOf(element)?.extra?.get() : undefined);

export function setExtra(element: ControlElement, extra = met.get(element)?.extra): void {
  awaited.delete(element);
  if (!extra) return;
  const widget = widgetOf(element);
  if (!widget) return void awaited.set(element, extra);
  // A draft may name what the widget no longer offers.
  reporting(element, () => widget.extra?.set(extra));
}
