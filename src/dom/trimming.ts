import { isCustom, type Control } from './controls.js';
import { fireEdit, writeControls } from './writing.js';

const OUTER_SPACE =
  /^[\s\u200b-\u200f\u2060]+|(?<![\s\u200b-\u200f\u2060])[\s\u200b-\u200f\u2060]+$/g;

/** A password stays one when a button has revealed it. */
const passwords = new WeakSet<Control>();

export function notePassword(control: Control): void {
  if (control.type === 'password' || /password/i.test(control.getAttribute('autocomplete') ?? ''))
    passwords.add(control);
}

const isTrimmable = (control: Control): boolean =>
  /^(text|search|tel|email|url)$/.test(control.type) &&
  !isCustom(control) &&
  !passwords.has(control);

/**
 * Phones add a space after a word, and pasted text brings its own. Takes those off the ends of
 * `controls`, if they are all that `isBroken` objects to.
 */
export function trimIfThatMends(controls: Control[], isBroken: () => unknown): void {
  controls.forEach(notePassword);
  const spaced = controls
    .filter(isTrimmable)
    .map((control) => ({
      control,
      typed: control.value,
      trimmed: control.value.replace(OUTER_SPACE, ''),
    }))
    .filter(({ typed, trimmed }) => typed !== trimmed);
  if (!spaced.length || !isBroken()) return;
  for (const { control, trimmed } of spaced) control.value = trimmed;
  const isMended = !isBroken();
  for (const { control, typed, trimmed } of spaced) {
    control.value = typed;
    // Written anew, as a framework has to hear of it.
    if (isMended) writeControls([control], false, trimmed, fireEdit);
  }
}
