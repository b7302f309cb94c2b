// The kinds of control, and the typed value that controls of one name give.
import { isBlank, isText } from '../values.js';
import type { Control } from './tree.js';

export const isHidden = ({ type }: Control): boolean => type === 'hidden';
export const isFile = ({ type }: Control): boolean => type === 'file';
export const isRadio = ({ type }: Control): boolean => type === 'radio';
export const isCheckable = ({ type }: Control): boolean => type === 'checkbox' || type === 'radio';
export const isSelect = ({ type }: Control): boolean => type.startsWith('select');
export const isChecked = ({ checked }: Control): boolean => checked;

/** Its answer is picked from what it offers, and not typed. */
export const isPicked = (control: Control): boolean =>
  isCheckable(control) || isSelect(control) || isFile(control);

/** Leaves out the hidden twin that Rails and ASP.NET add, so that "none" is posted too. */
export const withoutTwins = <Kind extends Control>(controls: readonly Kind[]): readonly Kind[] =>
  controls.length > 1 && controls.some(isPicked)
    ? controls.filter((control) => !isHidden(control))
    : controls;

/** As in the browser, a chosen option is an answer whatever its value, unless it is the prompt. */
export const hasChoice = (control: Control): boolean =>
  isSelect(control)
    ? control.chosenOptions.some((option) => option.value || option !== control.prompt)
    : isCheckable(control) && control.checked;

/** Whether controls of one name give a list: by that name, or as checkboxes of several values. */
export function formsList(name: string, controls: readonly Control[]): boolean {
  if (name.endsWith('[]')) return true;
  if (controls.length < 2) return false;
  const boxes = controls.filter(({ type }) => type === 'checkbox');
  return boxes.some(({ data }) => data.value !== boxes[0]!.data.value);
}

/** The value of raw text in a control of that `type`. */
export function readText(type: string, text: unknown, asTyped: boolean): unknown {
  if (type === 'number' || type === 'range')
    return isBlank(text) || !isFinite(Number(text)) ? null : Number(text);
  return isText(text) && isBlank(text) && !asTyped ? '' : (text ?? null);
}

function readControl(control: Control, asTyped: boolean): unknown {
  if (control.ownValue) return control.ownValue(asTyped);
  const { data } = control;
  if (isSelect(control)) {
    const values = control.chosenOptions.map((option) => option.value);
    return data.multiple ? values : (values[0] ?? '');
  }
  if (!isFile(control)) return readText(data.type, data.value ?? '', asTyped);
  const files = Array.from(data.files ?? []);
  return data.multiple ? files : (files[0] ?? null);
}

/**
 * The value of controls that share a name. `isList` makes it an array however few they are.
 * `asTyped` keeps what is no answer yet, such as spaces or half a number.
 */
export function readControls(all: readonly Control[], isList: boolean, asTyped = false): unknown {
  const field = all[0]?.field;
  if (field?.readOwn) return field.readOwn(all, asTyped);
  const controls = withoutTwins(all);
  const first = controls.find(isCheckable);
  if (first) {
    const chosen = controls
      .filter((control) => isCheckable(control) && control.checked)
      .map(({ data }) => data.value ?? 'on');
    if (isList) return chosen;
    return isRadio(first) ? (chosen[0] ?? null) : chosen.length > 0;
  }
  if (!isList && controls.length < 2) return controls[0] && readControl(controls[0], asTyped);
  return controls.flatMap((control) => {
    const value = readControl(control, asTyped);
    return !value && isFile(control) ? [] : value;
  });
}
