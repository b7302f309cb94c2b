import { isList } from '../../core/form/answers.js';
import { isCheckable, isSelect } from '../../core/form/control-values.js';
import { pickablesOf, type ExactValue } from '../../core/form/restorable-answers.js';
import type { Answer, Cause } from '../../core/form/tree.js';
import { fingerprint, isObject, isText, toList } from '../../core/values.js';
import { features } from '../page/features.js';
import { onPage, type OnWritten } from './page-control.js';
import {
  fireEdit,
  keepRadioOnPath,
  select,
  setChecked,
  writeAnswer,
  writeControls,
} from './writing.js';

function writeExact(answer: Answer, given: ExactValue, onWritten: OnWritten): boolean {
  const { controls } = answer;
  const { exactly, at, widget } = given;
  const [first] = controls.map(onPage);
  if (isText(widget) && first) {
    if (features.widgets) features.widgets.setExtra(first.data, widget);
    else first.heldExtra = widget;
  }
  const pickables = pickablesOf(controls);
  const chosen = toList(at).flatMap((place) => pickables[Number(place)]?.data ?? []);
  // The options may have changed since, and then the value is all that there is to go by.
  const values = chosen.map(({ value }) => value);
  const isSame = exactly === true || fingerprint(values) === fingerprint(toList(exactly));
  if (!chosen.length || !isSame) return writeControls(controls, isList(answer), exactly, onWritten);
  for (const control of controls) {
    if (isSelect(control)) select(control, (option) => chosen.includes(option), onWritten);
    else if (isCheckable(control)) setChecked(control, chosen.includes(control.data), onWritten);
  }
  return true;
}

/** Writes what `readAsTyped` gave. Gives `false` if it has to wait for its options. */
export function writeAsTyped(
  answer: Answer,
  value: unknown,
  cause: Cause,
  onWritten = fireEdit,
): boolean {
  if (answer.isRepeat || !isObject(value) || !('exactly' in value))
    return writeAnswer(answer, value, cause, onWritten);
  answer.cause = cause;
  const fits = writeExact(answer, value as ExactValue, onWritten);
  keepRadioOnPath(answer);
  return fits;
}
