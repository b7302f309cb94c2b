import { OPERATORS, toNumber } from '../../core/expression/operators.js';
import { toText } from '../../core/values.js';

/** Searching more than these for each comparison would take quadratic time. */
export const FEW_OPTIONS = 120;

const numbersIn = new WeakMap<ReadonlySet<unknown>, Set<number>>();

export function hasOption(options: ReadonlySet<unknown>, value: unknown): boolean {
  if (options.size <= FEW_OPTIONS) return [...options].some((it) => OPERATORS['=='](it, value));
  if (typeof value !== 'number') return options.has(toText(value));
  if (!numbersIn.has(options)) numbersIn.set(options, new Set(Array.from(options, toNumber)));
  return numbersIn.get(options)!.has(value);
}
