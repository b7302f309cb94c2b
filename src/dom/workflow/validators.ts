import type { Validator } from '../../core/validators.js';
import { isFunction } from '../../core/values.js';

interface Issues {
  issues?: readonly unknown[] | undefined;
}

/** The part of Standard Schema that the kit uses. Zod, Valibot and ArkType all have it. */
export interface StandardSchema {
  readonly '~standard': { validate(value: unknown): Issues | Promise<Issues> };
}

// On a global, as a page may load both the script and the module, and only one's elements are used.
export const validators: Map<string, Validator> = ((
  globalThis as Record<symbol, Map<string, Validator> | undefined>
)[Symbol.for('workflow-elements.validators')] ??= new Map());

/** Names a check, for use in a field's `validator` attribute. */
export function defineValidator(name: string, validator: Validator): void {
  if (!isFunction(validator)) throw new TypeError(`defineValidator("${name}") needs a function.`);
  validators.set(name, validator);
}
