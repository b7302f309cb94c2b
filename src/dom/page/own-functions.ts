import type { ExpressionFunction } from '../../core/expression/functions/index.js';
import { isFunction } from '../../core/values.js';
import { noteArrival } from './features.js';
import { globalMap } from './global-map.js';

export const ownFunctions: Map<string, ExpressionFunction> = globalMap('functions');

/** Names a function, for use in expressions. */
export function defineFunction(name: string, run: ExpressionFunction): void {
  if (!isFunction(run)) throw new TypeError(`defineFunction("${name}") needs a function.`);
  ownFunctions.set(name, run);
  noteArrival();
}
