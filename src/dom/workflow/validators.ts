import type { Validator } from '../../core/validators.js';
import { isFunction } from '../../core/values.js';
import { globalMap } from '../page/global-map.js';

interface Issues {
  issues?: readonly unknown[] | undefined;
}

/** The part of Standard Schema that the kit uses. Zod, Valibot and ArkType all have it. */
export interface StandardSchema {
  readonly '~standard': { validate(value: unknown): Issues | Promise<Issues> };
}

export const validators: Map<string, Validator> = globalMap('validators');

/** Names a check, for use in a field's `validator` attribute. */
export function defineValidator(name: string, validator: Validator): void {
  if (!isFunction(validator)) throw new TypeError(`defineValidator("${name}") needs a function.`);
  validators.set(name, validator);
}
