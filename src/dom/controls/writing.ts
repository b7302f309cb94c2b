import { isList } from '../../core/form/answers.js';
import {
  isCheckable,
  isFile,
  isHidden,
  isRadio,
  isSelect,
  withoutTwins,
} from '../../core/form/control-values.js';
import { activeControls } from '../../core/form/path.js';
import type { Answer, Cause, Control, Field } from '../../core/form/tree.js';
import { isObject, toList, toText } from '../../core/values.js';
import { features } from '../page/features.js';
import { elementOf, forget, setRows, writeValue } from '../page/element-private-side.js';
import { defaultText, lostDefault } from './defaults.js';
import { isOwn } from './added-nodes.js';
import { isCustom, onPage, type OnWritten } from './page-control.js';

/** Fires what a user's edit would, so that frameworks and widgets follow. */
export const fireEdit: OnWritten = (control) => {
  const element = elementOf(control);
  const isAuthors = !isOwn(element);
  // Listeners take a radio's `change` to mean that it has been chosen.
  if (isAuthors && isRadio(control) && !control.checked) return;
  // React hears checkboxes and radios through `click`. A plain `Event` toggles nothing.
  if (isAuthors && isCheckable(control)) fire(element, 'click');
  fireInputAndChange(element);
};

const fire = (element: Element, type: string): boolean =>
  element.dispatchEvent(new Event(type, { bubbles: true, composed: type !== 'change' }));

export function fireInputAndChange(element: Element): void {
  fire(element, 'input');
  fire(element, 'change');
}

function tell(control: Control, onWritten?: OnWritten): void {
  if (features.widgets) features.widgets.show(control);
  else onPage(control).isUnshown = true;
  onWritten?.(control);
}

export function setProperty(
  control: Control,
  key: 'value' | 'checked' | 'selected',
  value: unknown,
  onWritten?: OnWritten,
): void {
  const element = elementOf(control);
  const before = element[key];
  if (before === value) return;
  // A hidden input's value is its default too, so this would lose that.
  if (isHidden(control)) onPage(control).unwritten ??= element.value;
  // React and input masks wrap the element's own setter. Only React's must be bypassed to be heard.
  const isTracked = onWritten && '_valueTracker' in element;
  Reflect.set(
    isTracked ? (Object.getPrototypeOf(element) as object) : element,
    key,
    value,
    element,
  );
  if (element[key] !== before) tell(control, onWritten);
}

export const setChecked = (control: Control, checked: boolean, onWritten?: OnWritten): void =>
  setProperty(control, onPage(control).checkedKey, checked, onWritten);

const optionsOf = (control: Control): HTMLOptionElement[] => [
  ...(control.data.options as HTMLOptionsCollection),
];

export function select(
  control: Control,
  isChosen: (option: HTMLOptionElement) => boolean,
  onWritten?: OnWritten,
): void {
  const options = optionsOf(control);
  const before = options.map(({ selected }) => selected);
  for (const option of options) option.selected = isChosen(option);
  if (options.some(({ selected }, index) => selected !== before[index])) tell(control, onWritten);
}

/** Gives `false` if the value isn't among the options. */
function writeSelect(control: Control, value: unknown, onWritten?: OnWritten): boolean {
  const { multiple } = control.data;
  const options = optionsOf(control);
  const wanted = toList(value ?? (multiple ? [] : '')).map(toText);
  const offered = new Set(options.map((option) => option.value));
  const fits = wanted.every((item) => !item || offered.has(item));
  const isWanted = (option: HTMLOptionElement): boolean => wanted.includes(option.value);
  // Of several options with one value, a select for one answer would take the last.
  const first = options.find(isWanted);
  if (fits || multiple) select(control, multiple ? isWanted : (it) => it === first, onWritten);
  return fits;
}

function writeFiles(control: Control, value: unknown, onWritten?: OnWritten): void {
  const transfer = new DataTransfer();
  for (const file of toList(value)) if (file instanceof File) transfer.items.add(file);
  const { files } = transfer;
  const before = control.data.files!;
  if (files.length === before.length && [...files].every((file, index) => file === before[index]))
    return;
  elementOf(control).files = files;
  onWritten?.(control);
}

function writeControl(control: Control, value: unknown, onWritten?: OnWritten): boolean {
  if (isSelect(control)) return writeSelect(control, value, onWritten);
  if (onPage(control).writeOwn) onPage(control).writeOwn!(value, onWritten);
  else if (isFile(control)) writeFiles(control, value, onWritten);
  else if (!isObject(value)) setProperty(control, 'value', toText(value), onWritten);
  return true;
}

/** Writes a value to controls that share a name. Gives `false` if an option for it is missing. */
export function writeControls(
  all: readonly Control[],
  asList: boolean,
  value: unknown,
  onWritten?: OnWritten,
): boolean {
  const controls = withoutTwins(all);
  const checkables = controls.filter(isCheckable);
  const [first] = checkables;
  const items = toList(value);
  if (!first) {
    const takesList = (control: Control): unknown =>
      control.data.multiple || isCustom(elementOf(control));
    const spread =
      controls.length > 1 ? asList || Array.isArray(value) : asList && !controls.some(takesList);
    return controls
      .map((control, index) => writeControl(control, spread ? items[index] : value, onWritten))
      .includes(true);
  }

  const wanted = items.map(toText);
  if (!asList && !isRadio(first)) {
    const checked = wanted.some((item) => [first.data.value, 'true', '1'].includes(item));
    for (const control of checkables) setChecked(control, checked, onWritten);
    return true;
  }
  const fits = wanted.every((item) => !item || checkables.some(({ data }) => data.value === item));
  if (!fits && !asList) return false;
  // Choosing first lets a radio clear the others silently, as a click does.
  for (const checked of [true, false])
    for (const control of checkables)
      if (wanted.includes(control.data.value!) === checked) setChecked(control, checked, onWritten);
  return fits;
}

/** Gives `false` if the value has to wait for its options. */
export function writeAnswer(
  answer: Answer,
  value: unknown,
  cause: Cause,
  onWritten = fireEdit,
): boolean {
  answer.cause = cause;
  if (answer.isRepeat) elementOf(answer.nodes[0]!)[setRows]!(value);
  const written = answer.nodes.flatMap((it) => elementOf(it)[writeValue]?.(value, onWritten) ?? []);
  if (written.length) return written.includes(true);
  const fits = answer.isRepeat || writeControls(answer.controls, isList(answer), value, onWritten);
  keepRadioOnPath(answer);
  return fits;
}

/** Restores one control to its markup, as a form's reset would. */
export function resetControl(given: Control, onWritten: OnWritten): void {
  const control = onPage(given);
  const element = control.data;
  // It follows the control that it stands in for.
  if (features.widgets?.carrierOf(element)) return;
  const lost = lostDefault(control);
  if (isSelect(control))
    select(control, (option) => lost?.includes(option.value) ?? option.defaultSelected, onWritten);
  else if (isCheckable(control))
    setChecked(
      control,
      element.defaultChecked ?? element.hasAttribute(control.checkedKey),
      onWritten,
    );
  else if (!control.resetsItself)
    writeControl(control, lost?.[0] ?? defaultText(element), onWritten);
  features.widgets?.setExtra(element);
  // Material's select ignores a value that no option has.
  (element as { formResetCallback?(): void }).formResetCallback?.();
}

export function resetField(field: Field, onWritten: OnWritten): void {
  const element = elementOf(field);
  element[forget]?.();
  if (element[writeValue]) element[writeValue](Reflect.get(element, 'defaultValue'), onWritten);
  else for (const control of field.controls) resetControl(control, onWritten);
}

/** Two branches may offer the same radio, and the browser lets only one of them be checked. */
export function keepRadioOnPath({ controls }: Answer): void {
  const chosen = controls.find((it) => it.parent.off && isRadio(it) && it.checked);
  const twin =
    chosen &&
    activeControls(controls).find((it) => isRadio(it) && it.data.value === chosen.data.value);
  if (twin) elementOf(twin).checked = true;
}
