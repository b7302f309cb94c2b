import type { ExpressionFunction } from '../../core/expression/functions/index.js';
import { isFunction } from '../../core/values.js';
import { noteArrival } from './features.js';

// On a global, as a page may load both the script and the module, and only one's elements are used.
export const ownFunctions: Map<string, ExpressionFunction> = ((
  globalThis as Record<symbol, Map<string, ExpressionFunction> | undefined>
)[Symbol.for('workflow-elements.functions')] ??= new Map());

/** Names a function, for use in expressions. */
export function defineFunction(name: string, run: ExpressionFunction): void {
  if (!isFunction(run)) throw new TypeError(`defineFunction("${name}") needs a function.`);
  ownFunctions.set(name, run);
  noteArrival();
}
