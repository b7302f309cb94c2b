import { isFunction } from '../core/values.js';
import { isFormAssociated } from './form-associated.js';

/** A native input, select or textarea, or another kit's control, which has at least the basics. */
export type Control = HTMLInputElement & { selected?: boolean };

export const NATIVE_CONTROLS = 'input,select,textarea';

export const isCustom = (element: Element): boolean => element.localName.includes('-');

export const isSelect = (element: Element): element is HTMLSelectElement =>
  element.localName === 'select';

export const nameOf = (control: Control): string =>
  // An editor that writes to a hidden input gives that one's name for its own.
  (!control.hasAttribute('input') && control.name) || (control.getAttribute('name') ?? '');

function isCustomControl(control: Control): boolean {
  if (nameOf(control))
    return isFormAssociated(control) || isFunction(Reflect.get(control, 'checkValidity'));
  // With no name it is only checked, and any native controls in it are checked in its place.
  return (
    isFormAssociated(control) &&
    !control.hasAttribute('data-wf') &&
    ![control, control.shadowRoot].some((root) => root?.querySelector(NATIVE_CONTROLS))
  );
}

export function isControl(element: Element): element is Control {
  const control = element as Control;
  const takesAnswers = isCustom(element)
    ? isCustomControl(control)
    : /^(input|select|textarea)$/.test(element.localName);
  return takesAnswers && !/^(submit|button|reset|image)$/.test(control.type);
}

/** With a `form` attribute it may belong to another form, or to none. */
export function isForeign(control: Element): boolean {
  const id = control.getAttribute('form');
  // Shoelace, which posts its controls itself, gives each an empty one.
  if (id === '') return !isCustom(control) || isFormAssociated(control);
  return id !== null && id !== control.closest('form')?.getAttribute('id');
}

/** A form-associated element that keeps its value from all but the form. */
export const isOpaque = (control: Control): boolean => !('value' in (control as object));

/** A hidden input has no `labels`, and a form-associated element may not tell of its own. */
export function labelElementOf(control: Control): Element | null | undefined {
  if (control.labels) return control.labels[0];
  const root = control.getRootNode() as ParentNode;
  const named = control.id && root.querySelector(`label[for="${CSS.escape(control.id)}"]`);
  return named || control.closest('label');
}

export const isHidden = (control: Control): boolean => control.type === 'hidden';

export const isRadio = (control: Control): boolean =>
  control.type === 'radio' || control.localName.endsWith('-radio');

/** Material's switch says `selected` where others say `checked`. */
export const checkedProperty = (control: Control): 'checked' | 'selected' =>
  'checked' in (control as object) ? 'checked' : 'selected';

export const isCheckable = (control: Control): boolean =>
  isCustom(control)
    ? typeof control[checkedProperty(control)] === 'boolean' &&
      !/^(text|email|number|tel|password|date|search|url)/.test(control.type)
    : control.type === 'checkbox' || control.type === 'radio';

export const isChecked = (control: Control): boolean => !!control[checkedProperty(control)];

/** Leaves out the hidden twin that Rails and ASP.NET add, so that "none" is posted too. */
export function withoutTwins(controls: Control[]): Control[] {
  if (controls.length < 2) return controls;
  const needsTwin = (control: Control): boolean =>
    isCheckable(control) || isSelect(control) || control.type === 'file';
  return controls.some(needsTwin) ? controls.filter((control) => !isHidden(control)) : controls;
}
