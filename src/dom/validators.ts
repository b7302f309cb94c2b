import { isFunction } from '../core/values.js';
import type { Validator } from './field.js';

// On a global, as a page may load both the script and the module, and only one's elements are used.
export const validators: Map<string, Validator> = ((
  globalThis as Record<symbol, Map<string, Validator> | undefined>
)[Symbol.for('workflow-elements.validators')] ??= new Map());

/** Names a check, for use in a field's `validator` attribute. */
export function defineValidator(name: string, validator: Validator): void {
  if (!isFunction(validator)) throw new TypeError(`defineValidator("${name}") needs a function.`);
  validators.set(name, validator);
}
