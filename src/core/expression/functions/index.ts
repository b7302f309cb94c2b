import { isFunction, own } from '../../values.js';
import { compile, type FunctionDefinition } from '../compile.js';
import { isTruthy, rounded, sum, toNumber } from '../operators.js';
import { ofValues } from './definition.js';

const BUILT_IN: Record<string, FunctionDefinition> = {
  if: {
    takes: [3, 3],
    compile(inputs, scope) {
      const [test, then, otherwise] = inputs.map((input) => compile(input, scope));
      return (rank) => (isTruthy(test!(rank)) ? then! : otherwise!)(rank);
    },
  },
  label: {
    takes: [1, 1],
    takesName: true,
    compile: ([field], scope) => scope.labels(field!.kind === 'name' ? field!.path : []),
  },
  sum: ofValues(1, Infinity, (...values) =>
    values.flat(9).reduce<number>((total, item) => sum(total, toNumber(item) || 0) ?? 0, 0),
  ),
};

/** A function that an author has written. */
export type OwnFunction = (...values: never[]) => unknown;

function ofAuthor(name: string, run: OwnFunction): FunctionDefinition {
  // A parameter with a default isn't counted, so there is no telling the most.
  return ofValues(run.length, Infinity, (...values) => {
    const result = run(...(values.map((value) => value ?? null) as never[]));
    if (isFunction((result as PromiseLike<unknown> | undefined)?.then))
      throw new TypeError(`${name}() gave a promise. It has to give its result at once`);
    return typeof result === 'number' ? rounded(result) : (result ?? null);
  });
}

/** The author's come first, so that one which the kit adds later never changes a page. */
export function functionNamed(
  name: string,
  authors: ReadonlyMap<string, OwnFunction>,
): FunctionDefinition | undefined {
  const run = authors.get(name);
  return run ? ofAuthor(name, run) : (own(BUILT_IN, name) as FunctionDefinition | undefined);
}
