import { isObject, isText, own, toList, toText } from '../core/values.js';
import {
  checkedProperty,
  isCheckable,
  isChecked,
  isCustom,
  isOpaque,
  isRadio,
  isSelect,
  withoutTwins,
  type Control,
} from './controls.js';
import { lostDefault, noteWrite } from './defaults.js';
import { restoreState } from './form-associated.js';
import { numberBoxes } from './number-box.js';
import { isOwn } from './own-nodes.js';
import { setExtra, showInWidget } from './widgets/index.js';
import { carrierOf } from './widgets/stand-in.js';

/** Is told of each control that a write has changed. */
export type OnWritten = (control: Control) => void;

/** Fires what a user's edit would, so that frameworks and widgets follow. */
export const fireEdit: OnWritten = (control) => {
  // Listeners take a radio's `change` to mean that it has been chosen.
  if (isRadio(control) && !isChecked(control) && !isOwn(control)) return;
  // React hears checkboxes and radios through `click`. A plain `Event` toggles nothing.
  const types =
    isCheckable(control) && !isOwn(control) ? ['click', 'input', 'change'] : ['input', 'change'];
  for (const type of types)
    control.dispatchEvent(new Event(type, { bubbles: true, composed: type !== 'change' }));
};

function tell(control: Control, onWritten?: OnWritten): void {
  showInWidget(control);
  onWritten?.(control);
}

function set(
  control: Control,
  key: 'value' | 'checked' | 'selected',
  value: unknown,
  onWritten?: OnWritten,
): void {
  const before = control[key];
  if (before === value) return;
  noteWrite(control);
  // React and input masks wrap the element's own setter. Only React's must be bypassed to be heard.
  const isTracked = onWritten && '_valueTracker' in control;
  Reflect.set(
    isTracked ? (Object.getPrototypeOf(control) as object) : control,
    key,
    value,
    control,
  );
  if (control[key] !== before) tell(control, onWritten);
}

const setChecked = (control: Control, checked: boolean, onWritten?: OnWritten): void =>
  set(control, checkedProperty(control), checked, onWritten);

function select(
  control: Control & HTMLSelectElement,
  isChosen: (option: HTMLOptionElement) => boolean,
  onWritten?: OnWritten,
): void {
  const before = [...control.selectedOptions];
  for (const option of control.options) option.selected = isChosen(option);
  const after = [...control.selectedOptions];
  if (after.length !== before.length || after.some((option, index) => option !== before[index]))
    tell(control, onWritten);
}

function writeFiles(control: Control, value: unknown, onWritten?: OnWritten): void {
  const transfer = new DataTransfer();
  for (const file of toList(value)) if (file instanceof File) transfer.items.add(file);
  const { files } = transfer;
  const before = control.files!;
  if (files.length === before.length && [...files].every((file, index) => file === before[index]))
    return;
  control.files = files;
  onWritten?.(control);
}

/** Gives `false` if the value isn't among the control's options. */
function writeControl(control: Control, value: unknown, onWritten?: OnWritten): boolean {
  const numberBox = numberBoxes.get(control);
  if (numberBox) {
    const typed = own(value, 'typed');
    numberBox.read();
    if (isText(typed) || !isObject(value))
      set(numberBox.box, 'value', typed ?? numberBox.format(value), onWritten);
    numberBox.read();
  } else if (isSelect(control)) {
    const wanted = toList(value ?? (control.multiple ? [] : '')).map(toText);
    const offered = new Set([...control.options].map((option) => option.value));
    const fits = wanted.every((item) => !item || offered.has(item));
    // Of several options with one value, a select for one answer would take the last.
    const first = [...control.options].find((option) => wanted.includes(option.value));
    const isChosen = (option: HTMLOptionElement): boolean =>
      control.multiple ? wanted.includes(option.value) : option === first;
    if (fits || control.multiple) select(control, isChosen, onWritten);
    return fits;
  } else if (isOpaque(control)) restoreState(control, value);
  else if (isCustom(control))
    set(
      control,
      'value',
      typeof value === 'number' && isText(control.value) ? `${value}` : (value ?? ''),
      onWritten,
    );
  else if (control.type === 'file') writeFiles(control, value, onWritten);
  else if (!isObject(value)) set(control, 'value', toText(value), onWritten);
  return true;
}

/** Writes a value to controls that share a name. Gives `false` if an option for it is missing. */
export function writeControls(
  all: Control[],
  isList: boolean,
  value: unknown,
  onWritten?: OnWritten,
): boolean {
  const controls = withoutTwins(all);
  const checkables = controls.filter(isCheckable);
  const [first] = checkables;
  if (!first) {
    const spread =
      controls.length > 1
        ? isList || Array.isArray(value)
        : isList && !controls[0]?.multiple && !isCustom(controls[0] ?? document.body);
    const items = toList(value);
    const results = controls.map((control, index) =>
      writeControl(control, spread ? items[index] : value, onWritten),
    );
    return results.includes(true);
  }

  const wanted = toList(value).map(toText);
  if (!isList && !isRadio(first)) {
    const checked = wanted.some((item) => item === first.value || item === 'true' || item === '1');
    for (const control of checkables) setChecked(control, checked, onWritten);
    return true;
  }
  const fits = wanted.every(
    (item) => !item || checkables.some((control) => control.value === item),
  );
  if (!fits && !isList) return false;
  // Choosing first lets a radio clear the others silently, as a click does.
  for (const checked of [true, false])
    for (const control of checkables)
      if (wanted.includes(control.value) === checked) setChecked(control, checked, onWritten);
  return fits;
}

/** Restores one control to its markup, as a form's reset would. */
export function resetControl(control: Control, onWritten: OnWritten): void {
  // It follows the control that it stands in for.
  if (carrierOf(control)) return;
  const lost = lostDefault(control);
  if (isSelect(control))
    select(control, (option) => lost?.includes(option.value) ?? option.defaultSelected, onWritten);
  else if (isCheckable(control))
    setChecked(
      control,
      control.defaultChecked ?? control.hasAttribute(checkedProperty(control)),
      onWritten,
    );
  else if (!numberBoxes.has(control) && !isOpaque(control))
    writeControl(
      control,
      lost?.[0] ?? control.defaultValue ?? control.getAttribute('value'),
      onWritten,
    );
  setExtra(control);
  // Material's select ignores a value that no option has.
  (control as { formResetCallback?(): void }).formResetCallback?.();
}

/** Chooses these very options or boxes of `controls`, and no others. */
export function writeChoices(controls: Control[], chosen: Element[], onWritten?: OnWritten): void {
  for (const control of controls) {
    if (isSelect(control)) select(control, (option) => chosen.includes(option), onWritten);
    else if (isCheckable(control)) setChecked(control, chosen.includes(control), onWritten);
  }
}
