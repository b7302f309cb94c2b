// Most widgets follow `input` and `change`, fire them, and need nothing from here.
import { reporting } from '../console.js';
import type { Control } from '../controls.js';
import { isOffPath, reclaimFromWidget, whileIncluded } from '../exclusion.js';
import { choices } from './choices.js';
import { standInOf } from './stand-in.js';
import { flatpickr, intlTelInput, tinyMce, tomSelect, trix } from './ways-in.js';
import type { Widget } from './widget.js';

const WAYS_IN = [choices, tomSelect, flatpickr, intlTelInput, trix, tinyMce];

/** By control: the element that its widget had for a face, and its extra, when it was first seen. */
const met = new WeakMap<Control, { face: Widget['face']; extra: string | undefined }>();
/** Extras from a draft, for widgets that have yet to be bound. */
const awaited = new WeakMap<Control, string>();

export function widgetOf(control: Control): Widget | undefined {
  for (const wayIn of WAYS_IN) {
    const widget = wayIn(control);
    if (widget) return widget;
  }
  return undefined;
}

/** What takes the focus for a control. */
export const faceOf = (control: Control): HTMLElement =>
  widgetOf(control)?.face ?? standInOf(control) ?? control;

/** Has a control's widget show the value that the kit has written. */
export function showInWidget(control: Control): void {
  const widget = widgetOf(control);
  if (widget?.show) whileIncluded(control, widget.show);
}

/** Takes note of a widget that has been bound since the last scan. Gives whether there is one. */
export function meetWidget(control: Control, onReady: () => void): boolean {
  reclaimFromWidget(control);
  const widget = widgetOf(control);
  if (!widget) {
    met.delete(control);
    return false;
  }
  if (met.has(control) && met.get(control)!.face === widget.face) return true;
  met.set(control, { face: widget.face, extra: widget.extra?.get() });
  widget.follow?.(onReady);
  // The control is taken off the path again as the scan ends.
  if (isOffPath(control)) {
    widget.enable?.();
    standInOf(control)?.removeAttribute('disabled');
  }
  if (awaited.has(control)) setExtra(control, awaited.get(control));
  return true;
}

export const extraOf = (control: Control): string | undefined =>
  awaited.get(control) ?? (met.has(control) ? widgetOf(control)?.extra?.get() : undefined);

/** With none given, it is the one that the widget began with. */
export function setExtra(control: Control, extra = met.get(control)?.extra): void {
  awaited.delete(control);
  if (!extra) return;
  const widget = widgetOf(control);
  if (!widget) return void awaited.set(control, extra);
  // A draft may name what the widget no longer offers.
  reporting(control, () => widget.extra?.set(extra));
}
