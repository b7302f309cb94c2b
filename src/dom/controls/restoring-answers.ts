// What drafts and morphs keep of an answer, and how they put it back.
import { isList, readAsTyped } from '../../core/form/answers.js';
import { isEntered, splitByKind } from '../../core/form/branches.js';
import { isCheckable, isSelect } from '../../core/form/control-values.js';
import { pickablesOf, type ExactValue } from '../../core/form/restorable-answers.js';
import type { Answer, Cause } from '../../core/form/tree.js';
import { fingerprint, isObject, isText, own, toList, type Answers } from '../../core/values.js';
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

/** All that has been entered. Of a name in several branches, what each kind that `keeps` has. */
export function readRestorable(answer: Answer, keeps?: (branch: Answer) => boolean): unknown {
  if (!answer.branches) return readAsTyped(answer);
  const entries = splitByKind(answer)
    .filter((branch) => keeps?.(branch) ?? true)
    .map((branch) => [branch.kind, readAsTyped(branch)] as const)
    .filter(([, typed]) => isEntered(typed));
  return { branches: Object.fromEntries(entries) };
}

function writeBranches(
  answer: Answer,
  byKind: Answers,
  cause: Cause,
  onWritten: OnWritten,
): boolean {
  const branches = splitByKind(answer);
  const isHere = (kind: string): boolean => branches.some((branch) => branch.kind === kind);
  // The element of one of them may be on its way.
  if (!Object.keys(byKind).every(isHere) && features.parts?.lacks?.()) return false;
  answer.cause = cause;
  const fits = branches
    // A matrix's rows are answers of their own.
    .filter(({ node }) => !node.field?.readWhole)
    .map((branch) => writeAsTyped(branch, own(byKind, branch.kind) ?? null, cause, onWritten));
  keepRadioOnPath(answer);
  return fits.every(Boolean);
}

/** Writes what `readRestorable` gave. Gives `false` if it has to wait for its options. */
export function writeAsTyped(
  answer: Answer,
  value: unknown,
  cause: Cause,
  onWritten = fireEdit,
): boolean {
  const byKind = !answer.isRepeat && own(value, 'branches');
  if (isObject(byKind)) return writeBranches(answer, byKind, cause, onWritten);
  if (answer.isRepeat || !isObject(value) || !('exactly' in value))
    return writeAnswer(answer, value, cause, onWritten);
  answer.cause = cause;
  const fits = writeExact(answer, value as ExactValue, onWritten);
  keepRadioOnPath(answer);
  return fits;
}
