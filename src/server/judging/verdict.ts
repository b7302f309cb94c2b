import { setAt } from '../../core/names.js';
import { own, type Answers } from '../../core/values.js';

/** Messages by the names that their fields are posted under. The form's own are under `''`. */
export type FormErrors = Record<string, string[]>;

export type Verdict<Value = Answers> =
  | { ok: true; value: Value; errors: FormErrors }
  /** Its `value` has what could be read, for drawing the form again. */
  | { ok: false; value: Answers; errors: FormErrors };

export function addError(errors: FormErrors, name: string, message: string): void {
  const messages = own(errors, name) as string[] | undefined;
  if (!messages) setAt(errors, [name], [message]);
  else if (!messages.includes(message)) messages.push(message);
}

export const refusal = (message: string): Verdict => ({
  ok: false,
  value: {},
  errors: { '': [message] },
});
