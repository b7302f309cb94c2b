import { fingerprint, toList, toText } from '../core/values.js';
import { liveControls } from './answer.js';
import {
  isCheckable,
  isChecked,
  isControl,
  isCustom,
  isSelect,
  nameOf,
  type Control,
} from './controls.js';
import type { Flow } from './flow.js';
import { isReadingForm } from './form-associated.js';
import { chosenOptions } from './reading.js';

type Value = FormDataEntryValue;

/** What the browser would post for a control. */
function valuesOf(control: Control): Value[] {
  if (control.matches(':disabled')) return [];
  if (isCheckable(control))
    return isChecked(control) ? [isCustom(control) ? control.value || 'on' : control.value] : [];
  if (isSelect(control)) return chosenOptions(control).map((option) => option.value);
  if (control.type === 'file' && control.files)
    return control.files.length ? [...control.files] : [new File([], '')];
  return toList<unknown>(control.value).map((item) => (item instanceof File ? item : toText(item)));
}

/** Equal for equal values, whichever way their lines end. */
const gist = (value: Value): string =>
  value instanceof File ? value.name : value.replace(/[\r\n]/g, '');

/** Swaps one control's values for others, and leaves the rest, also of its name, in their places. */
function replace(data: FormData, name: string, before: Value[], after: Value[]): void {
  const entries = [...data];
  let place = entries.length;
  for (const value of before) {
    const index = entries.findIndex(([key, other]) => key === name && gist(other) === gist(value));
    if (index >= 0) entries.splice((place = index), 1);
  }
  entries.splice(place, 0, ...after.map((value): [string, Value] => [name, value]));
  for (const key of new Set(data.keys())) data.delete(key);
  for (const [key, value] of entries) data.append(key, value);
}

/** Adds what the browser can't see, and corrects what a silent change has made stale. */
export function completeFormData(flow: Flow, elements: Set<Element>, data: FormData): void {
  if (isReadingForm()) return;
  const named = [...elements].filter(isControl).filter(nameOf);
  const posted = new Map(named.map((control) => [control, valuesOf(control)]));
  flow.sheet!.look();
  for (const [control, before] of posted) {
    const after = valuesOf(control);
    if (fingerprint(before.map(gist)) !== fingerprint(after.map(gist)))
      replace(data, nameOf(control), before, after);
  }

  for (const { seats, name } of flow.answers) {
    // Another kit's control may post itself by a `formdata` listener of its own.
    const unseen = liveControls(seats).filter(
      (control) => !elements.has(control) && !(isCustom(control) && data.has(name)),
    );
    for (const value of unseen.flatMap(valuesOf)) data.append(name, value);
  }
}
