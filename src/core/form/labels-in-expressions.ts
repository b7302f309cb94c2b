// What `label(field)` gives.
import { getAt, keyOf, type Path } from '../names.js';
import { isList, readAnswer } from './answers.js';
import { hasChoice, isCheckable, isSelect, withoutTwins } from './control-values.js';
import { TOP, type Found, type Names } from './names-in-expressions.js';
import { activeControls } from './path.js';
import type { Answer, Control } from './tree.js';

/** Gives the words beside a radio or a checkbox. */
export type LabelOf = (control: Control) => string;

/** A field with no options gives its value. */
function labelsOf(answer: Answer, labelOf: LabelOf, rank?: number): unknown {
  const controls = withoutTwins(activeControls(answer.controls, rank));
  const value = readAnswer(answer, rank);
  const field = controls[0]?.field;
  if (field?.labelsOf) return field.labelsOf(value);
  if (!controls.some((control) => isSelect(control) || isCheckable(control))) return value;
  const labels = controls
    .filter(hasChoice)
    .flatMap((control) =>
      isSelect(control)
        ? control.chosenOptions.map((option) => option.label || option.value)
        : (control.parent.optionLabel?.() ?? labelOf(control)) || control.data.value,
    );
  return isList(answer) || Array.isArray(value) ? labels : (labels[0] ?? null);
}

export function findLabels(
  names: Names,
  rows: Path[],
  name: Path,
  labelOf: LabelOf,
): Found | undefined {
  for (const row of [...rows, TOP]) {
    const answer = names.answers.get(keyOf([...row, ...name]));
    if (answer) {
      // A matrix's own answer hears of a column's live label.
      const needs = [answer, answer.node.field?.answer ?? answer];
      return { row, needs, evaluate: (rank) => labelsOf(answer, labelOf, rank) };
    }
    // One item of a list, as in `label(priorities[0])`.
    const list = names.answers.get(keyOf([...row, ...name.slice(0, -1)]));
    if (!list || list.isRepeat || !isList(list)) continue;
    const evaluate = (rank?: number): unknown =>
      getAt(labelsOf(list, labelOf, rank), name.slice(-1));
    return { row, needs: [list], evaluate };
  }
  return undefined;
}
