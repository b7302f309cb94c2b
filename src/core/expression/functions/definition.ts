import { compile, type FunctionDefinition } from '../compile.js';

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
