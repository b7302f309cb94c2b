import { isObject, toText } from '../../values.js';
import { compile, type FunctionDefinition } from '../compile.js';
import { compare, isMoment, isTruthy, rounded, toNumber } from '../operators.js';
import { ofValues, type Library } from './definition.js';
import { answeredItems, itemsOf } from './items.js';

/** Other text is left out, as in a spreadsheet, so "n/a" in a matrix spoils no score. */
const numbersIn = (values: unknown[]): number[] => itemsOf(values).map(toNumber).filter(isFinite);

/** Neumaier's sum carries what each addition loses, so one rounding at the end is enough. */
function total(numbers: number[]): number | null {
  let sum = 0;
  let lost = 0;
  let size = 0;
  for (const number of numbers) {
    const next = sum + number;
    lost += Math.abs(sum) < Math.abs(number) ? number - next + sum : sum - next + number;
    sum = next;
    size += Math.abs(number);
  }
  return rounded(sum + lost, size);
}

function average(...values: unknown[]): number | null {
  const numbers = numbersIn(values);
  return rounded((total(numbers) ?? NaN) / numbers.length);
}

/** Of the numbers, or else of the dates and times. `sign` is 1 for the greatest. */
const extreme = (sign: number): FunctionDefinition =>
  ofValues(1, Infinity, (...values) => {
    const numbers = numbersIn(values);
    const items: unknown[] = numbers.length ? numbers : itemsOf(values).filter(isMoment);
    const better = (best: unknown, item: unknown): unknown =>
      compare(item, best) * sign > 0 ? item : best;
    return items.reduce(better, items[0] ?? null);
  });

/** A file is shown by its name. */
const textOf = (item: unknown): string => toText(isObject(item) ? item.name : item);

export const LISTS: Library = {
  sum: ofValues(1, Infinity, (...values) => total(numbersIn(values))),
  avg: ofValues(1, Infinity, average),
  min: extreme(-1),
  max: extreme(1),
  count: {
    takes: [1, Infinity],
    compile(inputs, scope) {
      // The number of a repeat's rows doesn't depend on what is typed in them.
      const compiled = inputs.map((input) =>
        input.kind === 'name' ? scope.name(input.path, true) : compile(input, scope),
      );
      return (rank) => {
        const values = compiled.map((input) => input(rank));
        return itemsOf(values, true).filter(isTruthy).length;
      };
    },
  },
  any: ofValues(1, Infinity, (...values) => itemsOf(values, true).some(isTruthy)),
  all: ofValues(1, Infinity, (...values) => itemsOf(values, true).every(isTruthy)),
  join: ofValues(1, 2, (list, separator) => {
    const texts = answeredItems(list).map(textOf);
    return texts.join(toText(separator ?? ', ')) || null;
  }),
};
