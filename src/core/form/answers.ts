// The typed values of answers and fields, and how a change in one is told from a mere event.
import { setAt } from '../names.js';
import { fingerprint, isBlank, isText, type Answers } from '../values.js';
import {
  formsList,
  hasChoice,
  isHidden,
  isPicked,
  isRadio,
  readControls,
} from './control-values.js';
import { toExact } from './restorable-answers.js';
import { activeControls, isOnPath } from './path.js';
import type { Answer, Cause, Field, FormNode } from './tree.js';

/** @sealed */
export interface Change {
  node: FormNode;
  /** A control with no name has none. */
  answer?: Answer | undefined;
  cause: Cause;
  /** Its name has passed to another control, as when rows are renumbered. */
  isRenamed?: boolean;
  /** It has followed from another answer, whose cause it has. */
  isCalculated?: boolean;
  /** An output has another value, which is news even if only the path has caused that. */
  isNewResult?: boolean;
}

export const isList = ({ branches, nodes, name, controls }: Answer): boolean =>
  branches?.isList() ?? (Array.isArray(nodes[0]?.emptyValue!()) || formsList(name, controls));

/** `undefined` if it is off the path. */
export function readAnswer(answer: Answer, rank?: number): unknown {
  const controls = activeControls(answer.controls, rank);
  const value = controls.length ? readControls(controls, isList(answer)) : undefined;
  const node = answer.nodes.find((candidate) => isOnPath(candidate, rank));
  if (!node || !isBlank(value) || Array.isArray(value)) return value;
  return controls.some((control) => isRadio(control) && control.checked)
    ? value
    : node.emptyValue!();
}

/** What has been entered, on the path or off it, in a form that can be written back exactly. */
export function readAsTyped(answer: Answer): unknown {
  const { branches, controls, nodes } = answer;
  if (branches) return branches.readAsTyped();
  const value =
    nodes[0]?.keptValue?.() ??
    (controls.length ? toExact(controls, readControls(controls, isList(answer), true)) : undefined);
  return nodes[0] && isBlank(value) ? nodes[0].emptyValue!(true) : value;
}

/** The answers that are on the path, as one nested object. */
export function nest(
  answers: Iterable<Answer>,
  read: (answer: Answer) => unknown = readAnswer,
): Answers {
  const nested: Answers = {};
  for (const answer of answers) {
    const value = read(answer);
    if (value !== undefined)
      setAt(nested, answer.path, answer.nodes[0]?.withEarlier?.(value, nested) ?? value);
  }
  return nested;
}

export function readField(field: Field): unknown {
  if (field.readWhole) return field.readWhole();
  const answer = field.controls.find((control) => control.answer)?.answer;
  if (answer?.controls.every((control) => control.field === field)) return readAnswer(answer);
  const { name } = field;
  const named = activeControls(field.controls).filter((control) => control.name === name);
  return readControls(named, formsList(name, named));
}

/** An unticked box counts as unanswered. */
export function isUnanswered(field: Field, value = readField(field)): boolean {
  return (isBlank(value) || value === false) && !activeControls(field.controls).some(hasChoice);
}

/** Whether the user can see it and answer it. */
export function isAsked(field: Field): boolean {
  if (!field.controls.length) return !field.off && !field.data.disabled;
  // A question that reads its own answer may carry it in hidden inputs alone.
  return activeControls(field.controls).some((control) => field.readOwn ?? !isHidden(control));
}

/** Quick, since every decision looks at every answer, and most are a text box that hasn't changed. */
export const mayHaveChanged = ({ cause, lastSeen, controls }: Answer): boolean =>
  !!cause || lastSeen?.loneText === undefined || lastSeen.loneText !== controls[0]!.data.value;

/** Reads an answer, and tells how it has changed since the last look. `suspect` is the likely cause. */
export function lookAt(answer: Answer, suspect: Cause): Change | undefined {
  const { controls, lastSeen: before } = answer;
  const first = controls[0];
  const value = readAnswer(answer);
  const isLone = controls.length === 1 && !isPicked(first!);
  // Most answers are the text of one box, which is all that has been entered.
  const isPlain = isLone && value === first!.data.value && !first!.extra?.();
  const typed = isPlain ? value : readAsTyped(answer);
  const onPath = isBlank(value) ? undefined : fingerprint(value);
  const entered = isBlank(typed) ? undefined : fingerprint(typed);
  const isLoneText = isLone && isText(typed) && typed === first!.data.value;
  // An answer that has left the form stands nowhere.
  const node = answer.node ?? before?.node;
  const isEdited = before && entered !== before.entered;
  const cause = isEdited ? (answer.cause ?? suspect) : 'path';

  answer.lastSeen = {
    value,
    onPath,
    entered,
    loneText: isLoneText ? typed : undefined,
    node,
    first,
  };
  answer.cause = undefined;
  if (!isEdited && onPath === before?.onPath) return undefined;
  if (cause !== 'path') {
    answer.touched = cause !== 'default';
    answer.isInherited &&= false;
  }
  return { node, answer, cause, isRenamed: first !== before?.first };
}
