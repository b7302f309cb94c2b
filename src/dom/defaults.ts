// What a reset restores. The markup says it, unless a library has written the answer there.
import { fingerprint, own } from '../core/values.js';
import { isHidden, isSelect, type Control } from './controls.js';
import { standInOf } from './widgets/stand-in.js';

const noted = new WeakMap<Control, string[]>();
const overwritten = new WeakSet<Control>();

const inMarkup = (control: Control): string[] =>
  isSelect(control)
    ? [...control.querySelectorAll<HTMLOptionElement>('[selected]')].map(({ value }) => value)
    : [control.defaultValue ?? control.getAttribute('value') ?? ''];

/** Keeps the default from before a widget, or React, has begun to copy each value to the markup. */
export function noteDefault(control: Control, hasWidget: boolean): void {
  if (hasWidget || standInOf(control)) overwritten.add(control);
  else overwritten.delete(control);
  if (!noted.has(control) || !(overwritten.has(control) || '_valueTracker' in control))
    noted.set(control, inMarkup(control));
}

/** The default of a control whose widget writes each answer over its markup. */
export const defaultUnderWidget = (control: Control): string[] | undefined =>
  overwritten.has(control) ? noted.get(control) : undefined;

/** Firefox puts the answer back on reload, where it passes for the markup's before it is noted. */
export function correctDefault(control: Control, answer: string[], actual: string[]): void {
  if (fingerprint(defaultUnderWidget(control)) === fingerprint(answer)) noted.set(control, actual);
}

const beforeWrite = new WeakMap<Control, string[]>();

/** A hidden input's value is its default too, so the kit's first write would lose that. */
export function noteWrite(control: Control): void {
  if (isHidden(control) && !beforeWrite.has(control)) beforeWrite.set(control, [control.value]);
}

const isControlledByReact = (control: Control): boolean =>
  Object.entries(control).some(
    ([key, props]) => key.startsWith('__reactProps') && own(props, 'value') != null,
  );

/** The values that a control began with, if its markup no longer says. */
export const lostDefault = (control: Control): string[] | undefined =>
  overwritten.has(control) || ('_valueTracker' in control && isControlledByReact(control))
    ? noted.get(control)
    : beforeWrite.get(control);
