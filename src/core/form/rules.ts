// Which of a field's rules it breaks. Nothing here changes anything.
import { isBlank } from '../values.js';
import { isAsked, isUnanswered, readField } from './answers.js';
import { askForAnswer, brokenConstraint } from './constraints.js';
import { isChecked, isFile, isHidden, isRadio } from './control-values.js';
import { activeControls } from './path.js';
import type { BrokenRule, Control, Field } from './tree.js';
import { say } from './wording.js';

/** A radio's group may be spread over several fields. */
const radiosWith = (radio: Control | undefined): Control[] =>
  radio ? [...activeControls(radio.answer?.controls ?? []), radio] : [];

/** The rules that a `wf-` field has beyond those of its controls. */
function brokenFieldRule(
  field: Field,
  value: unknown,
  controls: Control[],
  radios: Control[],
): string | undefined {
  const own = field.ownRule?.();
  if (own) return own;

  // Natively a read-only control is never judged. But date pickers make theirs so, unasked.
  const isRequired = (field.data.required || field.isRequiredNow) && !field.data.readOnly;
  const radio = radios.find(isChecked);
  if (isRequired && !radio && !field.pending?.() && isUnanswered(field, value)) {
    const isChoice = Array.isArray(value) && !controls.some(isFile);
    const control = controls.find((candidate) => !isHidden(candidate));
    return askForAnswer(isChoice ? undefined : control, field);
  }
  if (field.meetsValidIf && !isBlank(value ?? radio?.data.value) && !field.meetsValidIf())
    return say(field, 'invalid');
  return undefined;
}

/** The first of a field's synchronous rules that it breaks. `showing` says that the user will see it. */
export function findBrokenRule(field: Field, showing = false): BrokenRule | undefined {
  const controls = activeControls(field.controls);
  if (controls.every(isHidden) && !isAsked(field)) return undefined;
  const { errorMessage } = field.data;
  const radios = radiosWith(controls.find(isRadio));
  // First, as reading a number is what brings its box's validity up to date.
  const value = field.isBare ? undefined : readField(field);

  for (const culprit of controls) {
    const theirs = field.form?.pageRule?.(culprit, showing);
    const message = theirs ?? brokenConstraint(culprit, radios, field, errorMessage);
    if (message) return { message, culprit, shownElsewhere: !!theirs && !!field.isBare };
  }
  const message = !field.isBare && brokenFieldRule(field, value, controls, radios);
  return message ? { message: errorMessage || message } : undefined;
}

export const breaksRule = (field: Field): boolean => !!findBrokenRule(field);
