// When a field shows an error or a tick, and when it stops.
import { isUnanswered } from './answers.js';
import { breaksRule, findBrokenRule } from './rules.js';
import type { Field } from './tree.js';

/** A tick would be premature while a validator has yet to have its say. */
const awaitsCheck = (field: Field): boolean =>
  !!(field.data.validator || field.data.remote) && !isUnanswered(field);

/** Runs a field's synchronous rules and shows the outcome. Gives the message if one is broken. */
export function judge(field: Field): string | undefined {
  const message = (field.brokenRule = findBrokenRule(field, true))?.message;
  field.edited = false;
  field.setError('rule', message);
  if (message || !awaitsCheck(field)) field.setPassed(!message);
  return message;
}

/** No new error is shown while the user is typing, but a shown one is kept up to date. */
export function noteEdit(field: Field): void {
  field.setError('check');
  field.setError('server');
  if (awaitsCheck(field)) field.setPassed(false);
  if (field.errorOf('rule')) judge(field);
  else if (field.passed && breaksRule(field)) field.setPassed(false);
  // The tick is for answers, so a field that has been emptied loses it.
  else if (field.passed && !field.hasTick !== isUnanswered(field)) field.form?.show(field);
  field.edited = true;
}

export function clearErrors(field: Field): void {
  for (const kind of ['rule', 'check', 'server'] as const) field.setError(kind);
  field.setPassed(false);
  field.edited = false;
  field.brokenRule = undefined;
}
