import { compile, type FunctionDefinition } from '../compile.js';
import type { Call } from '../syntax.js';

export type Library = Record<string, FunctionDefinition>;

/** A function of its arguments' values alone. */
export const ofValues = (
  fewest: number,
  most: number,
  run: (...values: unknown[]) => unknown,
): FunctionDefinition => ({
  takes: [fewest, most],
  compile(inputs, scope) {
    const compiled = inputs.map((input) => compile(input, scope));
    return (rank) => run(...compiled.map((input) => input(rank)));
  },
});

/** Throws a `SyntaxError` if a call doesn't fit its function. */
export function checkCall({ name, inputs }: Call, { takes, takesName }: FunctionDefinition): void {
  const [fewest, most] = takes;
  if (inputs.length < fewest || inputs.length > most) {
    const limit = most === Infinity ? 'more' : most;
    const upper = most > fewest ? ` or ${limit}` : '';
    const noun = fewest === 1 && !upper ? 'argument' : 'arguments';
    throw new SyntaxError(`${name}() takes ${fewest}${upper} ${noun}, not ${inputs.length}`);
  }
  if (takesName && inputs[0]!.kind !== 'name')
    throw new SyntaxError(`${name}() takes a field's name, with no quotes`);
}
