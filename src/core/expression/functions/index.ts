import { isFunction, own } from '../../values.js';
import type { FunctionDefinition } from '../compile.js';
import { rounded } from '../operators.js';
import { CHOOSING } from './choosing.js';
import { DATES } from './dates.js';
import { ofValues, type Library } from './definition.js';
import { LISTS } from './lists.js';
import { NUMBERS } from './numbers.js';
import { TEXT } from './text.js';

export const BUILT_IN: Library = { ...CHOOSING, ...LISTS, ...NUMBERS, ...TEXT, ...DATES };

/**
 * An author's function. It is given its arguments' values, with `null` for one that is absent, and
 * gives its result at once.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the author knows the fields' types
export type ExpressionFunction = (...values: any[]) => unknown;

/** A list is copied, as a loop's is kept and shared, and `sort()` would change it for all. */
const toArgument = (value: unknown): unknown =>
  Array.isArray(value) ? Array.from(value, toArgument) : (value ?? null);

function ofAuthor(name: string, run: ExpressionFunction): FunctionDefinition {
  // A parameter with a default isn't counted, so there is no telling the most.
  return ofValues(run.length, Infinity, (...values) => {
    const result = run(...values.map(toArgument));
    if (isFunction((result as PromiseLike<unknown> | undefined)?.then))
      throw new TypeError(`${name}() gave a promise. It has to give its result at once`);
    return typeof result === 'number' ? rounded(result) : (result ?? null);
  });
}

/** The author's come first, so that one which the kit adds later never changes a page. */
export function functionNamed(
  name: string,
  authors: ReadonlyMap<string, ExpressionFunction>,
): FunctionDefinition | undefined {
  const run = authors.get(name);
  return run ? ofAuthor(name, run) : (own(BUILT_IN, name) as FunctionDefinition | undefined);
}
