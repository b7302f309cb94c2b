// What a reset restores. The markup says it, unless a library has written the answer there.
import { isSelect } from '../../core/form/control-values.js';
import { own, toList } from '../../core/values.js';
import type { ControlElement } from '../page/element-private-side.js';
import type { PageControl } from './page-control.js';

export const defaultText = (element: ControlElement): string =>
  element.defaultValue ?? element.getAttribute('value') ?? '';

/** Keeps the default from before a widget, or React, has begun to copy each value to the markup. */
export function noteDefault(control: PageControl, isOverwritten: boolean): void {
  const element = control.data;
  if (isOverwritten || control.isOverwritten) control.isOverwritten = isOverwritten;
  if (control.notedDefault !== undefined && (isOverwritten || '_valueTracker' in element)) return;
  control.notedDefault = isSelect(control)
    ? [...element.querySelectorAll<HTMLOptionElement>('[selected]')].map(({ value }) => value)
    : defaultText(element);
}

const isControlledByReact = (element: ControlElement): boolean =>
  Object.entries(element).some(
    ([key, props]) => key.startsWith('__reactProps') && own(props, 'value') != null,
  );

/** The values that a control began with, if its markup no longer says. */
export function lostDefault(control: PageControl): string[] | undefined {
  const isCopied = control.isOverwritten || isControlledByReact(control.data);
  const lost = isCopied ? control.notedDefault : control.unwritten;
  return lost === undefined ? lost : toList(lost);
}
