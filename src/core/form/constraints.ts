// The rules of HTML itself, worded in the page's language where the browser would use its own.
import { isBlank } from '../values.js';
import {
  hasChoice,
  isCheckable,
  isChecked,
  isFile,
  isRadio,
  isSelect,
  readControls,
} from './control-values.js';
import type { Control, FormNode } from './tree.js';
import { say, sayDate } from './wording.js';

/** The message for a required question with no answer. With no control, it asks for an option. */
export function askForAnswer(control: Control | undefined, speaker: FormNode): string {
  if (!control || isRadio(control) || isSelect(control)) return say(speaker, 'requiredChoice');
  if (isCheckable(control)) return say(speaker, 'requiredCheckbox');
  return say(speaker, isFile(control) ? 'requiredFile' : 'required');
}

/** The browser counts spaces, and a chosen radio that is off the path, as answers. */
function isEmpty(control: Control, radios: Control[]): boolean {
  if (isRadio(control)) return !radios.some(isChecked);
  if (isCheckable(control) || isSelect(control)) return !hasChoice(control);
  return isBlank(readControls([control], false));
}

function describeFault(control: Control, radios: Control[], speaker: FormNode): string | undefined {
  const { data, type } = control;
  const { validity = {} } = data;
  const isTemporal = /date|time|month|week/.test(type);
  if (validity.badInput)
    return isTemporal ? say(speaker, 'date') : say(speaker, 'number', { example: 12.5 });
  if (isEmpty(control, radios) || validity.valueMissing)
    return data.required ? askForAnswer(control, speaker) : undefined;
  if (validity.typeMismatch) return say(speaker, type === 'email' ? type : 'url');

  // The browser checks length only after a user's edit.
  if (!isTemporal && type !== 'number') {
    const { value = '', minLength = -1, maxLength = -1 } = data;
    if (value.length < minLength) return say(speaker, 'minLength', { n: minLength });
    if (maxLength >= 0 && value.length > maxLength)
      return say(speaker, 'maxLength', { n: maxLength });
  }
  if (validity.patternMismatch) return data.title || say(speaker, 'pattern');
  if (validity.rangeUnderflow || validity.rangeOverflow) {
    const side = validity.rangeUnderflow ? 'min' : 'max';
    if (!isTemporal) return say(speaker, side, { limit: parseFloat(data[side]!) });
    const limit = sayDate(speaker, type, data[side]!);
    return say(speaker, side === 'min' ? 'earliest' : 'latest', { limit });
  }
  if (!validity.stepMismatch) return undefined;
  return isTemporal ? say(speaker, 'invalid') : say(speaker, 'interval', { n: +data.step! || 1 });
}

/**
 * Gives the message if a control breaks a constraint. `radios` is its group, if it is a radio.
 * `override` replaces the default wording.
 */
export function brokenConstraint(
  control: Control,
  radios: Control[],
  speaker: FormNode,
  override?: string,
): string | undefined {
  if (control.ownFault) return control.ownFault(speaker, override);
  const { data } = control;
  if (data.willValidate === false) {
    // A date picker makes its input read-only or hidden, which the browser would leave unchecked.
    const isMissing = data.required && !data.value && control.hasStandIn?.() && !control.disabled;
    return isMissing ? override || say(speaker, 'required') : undefined;
  }
  if (data.validity?.customError) return data.validationMessage;
  const message = describeFault(control, radios, speaker);
  return message && (override || message);
}
