// Reads and writes the controls of a field that has a `live-value`.
import { isList, readAsTyped } from '../../core/form/answers.js';
import { isCheckable, isSelect } from '../../core/form/control-values.js';
import type { Answer, Control, Field } from '../../core/form/tree.js';
import { plainText } from '../../core/value-text.js';
import { toList } from '../../core/values.js';
import { fireEdit, resetField, writeControls } from '../../dom/controls/writing.js';
import { elementOf, writeValue } from '../../dom/page/element-private-side.js';

/** What each field held when the kit last gave it a default. */
const lastGiven = new WeakMap<Field, string>();
/** The fields that hold a live value in place of their markup's. */
const written = new WeakSet<Field>();

/** Equal for values that a field would hold alike. Boxes have no order, but a ranking has. */
function gist(field: Field, value: unknown): string {
  const texts = toList(value === false ? null : value).map(plainText);
  return `${field.readOwn ? texts : texts.sort()}`;
}

function isAsMarkup(control: Control): boolean {
  const { checked, defaultChecked, value, defaultValue } = elementOf(control);
  if (isCheckable(control)) return !checked === !defaultChecked;
  if (!isSelect(control)) return (value ?? '') === (defaultValue ?? '');
  const options = control.chosenOptions as HTMLOptionElement[];
  return options.every((option) => option.defaultSelected || option === control.prompt);
}

/** Whether somebody has given it a value of its own, with an event or, as in a clone, without. */
export function holdsOwnValue(field: Field, answer: Answer): boolean {
  if (field.readWhole) return field.controls.some((control) => control.answer?.touched);
  const { defaultValue } = field.data as { defaultValue?: unknown };
  const now = gist(field, readAsTyped(answer));
  // A draft or a framework that gives a field what it would have held has not edited it.
  if (now === gist(field, field.live?.value ?? defaultValue)) return false;
  if (now && now === lastGiven.get(field)) return false;
  return answer.touched || (!!now && !field.controls.every(isAsMarkup));
}

export function noteGiven(field: Field, answer: Answer): void {
  const now = gist(field, readAsTyped(answer));
  if (now) lastGiven.set(field, now);
}

export function writeDefault(field: Field, answer: Answer): void {
  const value = field.live?.value;
  const named = field.controls.filter((control) => control.answer === answer);
  const asList = isList(answer);
  const texts = Array.isArray(value) ? value.map(plainText) : plainText(value);
  const isTyped = field.readWhole ?? (typeof value === 'number' && named[0]?.ownValue);
  const given = isTyped ? value : texts;
  answer.cause = 'default';
  const write = (): boolean =>
    elementOf(field)[writeValue]?.(given, fireEdit) ??
    (writeControls(named, asList, given, fireEdit) || asList);
  const fits = value !== undefined && write();
  if (fits) written.add(field);
  else if (written.delete(field)) resetField(field, fireEdit);
  noteGiven(field, answer);
}
