import { isBlank, isText } from '../core/values.js';
import {
  isCheckable,
  isChecked,
  isCustom,
  isOpaque,
  isRadio,
  isSelect,
  withoutTwins,
  type Control,
} from './controls.js';
import { postedValueOf } from './form-associated.js';
import { numberBoxes } from './number-box.js';

export const chosenOptions = (select: HTMLSelectElement): HTMLOptionElement[] =>
  [...select.selectedOptions].filter(
    (option) => !option.matches('option[disabled],optgroup[disabled] *'),
  );

/** As in the browser, a chosen option is an answer whatever its value, unless it is the prompt. */
export function hasChoice(control: Control): boolean {
  if (!isSelect(control)) return isCheckable(control) && isChecked(control);
  const isPrompt = (option: HTMLOptionElement): boolean =>
    !option.value &&
    !option.index &&
    option.parentNode === control &&
    !control.multiple &&
    control.size < 2;
  return chosenOptions(control).some((option) => !isPrompt(option));
}

function readControl(control: Control, asTyped: boolean): unknown {
  const numberBox = numberBoxes.get(control);
  // Unreadable text is wrapped, so that a draft's `1.500` isn't taken for 1.5.
  if (numberBox)
    return numberBox.read() ?? (asTyped && control.value ? { typed: control.value } : null);
  if (isSelect(control)) {
    const values = chosenOptions(control).map((option) => option.value);
    return control.multiple ? values : (values[0] ?? '');
  }
  if (isOpaque(control)) return postedValueOf(control);
  const { type, value } = control;
  if (type === 'file' && !isCustom(control))
    return control.multiple ? [...control.files!] : (control.files![0] ?? null);
  if (type === 'number' || type === 'range') return isBlank(value) ? null : +value;
  return isText(value) && isBlank(value) && !asTyped ? '' : (value ?? null);
}

/**
 * The value of controls that share a name. `isList` makes it an array however few they are.
 * `asTyped` keeps what is no answer yet, such as spaces or half a number.
 */
export function readControls(all: Control[], isList: boolean, asTyped = false): unknown {
  const controls = withoutTwins(all);
  const checkables = controls.filter(isCheckable);
  if (checkables.length) {
    const chosen = checkables.filter(isChecked).map(({ value }) => value ?? 'on');
    if (isList) return chosen;
    return isRadio(checkables[0]!) ? (chosen[0] ?? null) : chosen.length > 0;
  }
  const values = controls.map((control) => readControl(control, asTyped));
  if (!isList && values.length < 2) return values[0];
  return values.flatMap((value, index) =>
    !value && controls[index]!.type === 'file' ? [] : value,
  );
}

/** Whether controls of one name give a list: by that name, or as checkboxes of several values. */
export const formsList = (name: string, controls: Control[]): boolean =>
  name.endsWith('[]') ||
  (controls.length > 1 &&
    new Set(
      controls
        .filter((control) => isCheckable(control) && !isRadio(control))
        .map(({ value }) => value),
    ).size > 1);
