import { formatDate } from '../core/dates.js';
import { isBlank } from '../core/values.js';
import { liveControls } from './answer.js';
import {
  isCheckable,
  isChecked,
  isCustom,
  isHidden,
  isRadio,
  isSelect,
  type Control,
} from './controls.js';
import type { Field } from './field.js';
import { ownRule, pending, type Member } from './member.js';
import { numberBoxes } from './number-box.js';
import { hasChoice, readControls } from './reading.js';
import { widgetOf } from './widgets/index.js';
import { standInOf } from './widgets/stand-in.js';

const isTemporal = (control: Control): boolean => /date|time|month|week/.test(control.type);

function askForAnswer(control: Control | undefined, speaker: Member): string {
  if (!control || isRadio(control) || isSelect(control)) return speaker.say('requiredChoice');
  return speaker.say(
    isCheckable(control)
      ? 'requiredCheckbox'
      : control.type === 'file'
        ? 'requiredFile'
        : 'required',
  );
}

/** Words a native control's fault in the page's language, where the browser would use its own. */
function describeFault(control: Control, radios: Control[], speaker: Member): string | undefined {
  const { validity, type, value, minLength, maxLength } = control;
  if (validity.badInput)
    return isTemporal(control) ? speaker.say('date') : speaker.say('number', { example: 12.5 });

  // The browser counts spaces, and a chosen radio that is off the path, as answers.
  const isEmpty = isRadio(control)
    ? !radios.some(isChecked)
    : isCheckable(control) || isSelect(control)
      ? !hasChoice(control)
      : isBlank(readControls([control], false));
  if (isEmpty || validity.valueMissing)
    return control.required ? askForAnswer(control, speaker) : undefined;

  if (validity.typeMismatch) return speaker.say(type === 'email' ? type : 'url');
  // The browser checks length only after a user's edit.
  if (!isTemporal(control) && type !== 'number') {
    if (value.length < minLength) return speaker.say('minLength', { n: minLength });
    if (maxLength >= 0 && value.length > maxLength)
      return speaker.say('maxLength', { n: maxLength });
  }
  if (validity.patternMismatch) return control.title || speaker.say('pattern');
  if (validity.rangeUnderflow || validity.rangeOverflow) {
    const side = validity.rangeUnderflow ? 'min' : 'max';
    if (!isTemporal(control)) return speaker.say(side, { limit: +control[side] });
    return speaker.say(side === 'min' ? 'earliest' : 'latest', {
      limit: formatDate(control.type, control[side], speaker.lang),
    });
  }
  if (validity.stepMismatch)
    return isTemporal(control)
      ? speaker.say('invalid')
      : speaker.say('interval', { n: +control.step || 1 });
  return undefined;
}

/** Gives the message if a control breaks a constraint. `override` replaces the default wording. */
export function brokenConstraint(
  control: Control,
  radios: Control[],
  speaker: Member,
  override?: string,
): string | undefined {
  if (isCustom(control)) {
    const isValid = control.checkValidity?.() ?? !control.matches(':invalid');
    const isMissing = control.hasAttribute('required') && isBlank(readControls([control], false));
    if (isValid) return undefined;
    return override || control.validationMessage || speaker.say(isMissing ? 'required' : 'invalid');
  }
  if (!control.willValidate) {
    // A date picker makes its input read-only or hidden, which the browser would leave unchecked.
    const isMissing =
      control.required && !control.value && (widgetOf(control) ?? standInOf(control));
    return isMissing && !control.matches(':disabled')
      ? override || speaker.say('required')
      : undefined;
  }
  if (control.validity.customError) return control.validationMessage;
  const message = describeFault(control, radios, speaker);
  return message && (override || message);
}

/** A radio's group may be spread over several fields. */
const radiosWith = (radio: Control | undefined, { sheet }: Member): Control[] =>
  radio ? liveControls(sheet?.seatOf(radio)?.answer?.seats ?? []).concat(radio) : [];

/**
 * Gives the message for the first of a field's synchronous rules that it breaks. `showing` says
 * that the user is going to see it.
 */
export function brokenRule(field: Field, showing = false): string | undefined {
  const { host, holder, controls } = field;
  field.culprit = undefined;
  field.shownElsewhere = false;
  if (!field.isAsked) return undefined;

  const radios = radiosWith(controls.find(isRadio), holder);
  for (const control of controls) numberBoxes.get(control)?.read();
  for (const control of controls) {
    const theirs = holder.sheet?.pageRule?.(control, showing);
    const message = theirs ?? brokenConstraint(control, radios, holder, host?.errorMessage);
    if (!message) continue;
    field.culprit = control;
    field.shownElsewhere = !!theirs && !host;
    return message;
  }
  if (!host) return undefined;

  // Natively a read-only control is never judged. But date pickers make theirs so, unasked.
  const isRequired =
    (host.required || field.requiredIf) && !(host as { readOnly?: boolean }).readOnly;
  const value = field.value ?? radios.find(isChecked)?.value;
  const message =
    host[ownRule]?.() ??
    (isRequired && !host[pending] && field.isBlank && !radios.some(isChecked)
      ? askForAnswer(
          Array.isArray(value) && !controls[0]?.files
            ? undefined
            : controls.find((control) => !isHidden(control)),
          holder,
        )
      : field.validIf && !isBlank(value) && !field.validIf()
        ? holder.say('invalid')
        : undefined);
  return message && (host.errorMessage || message);
}
