import { isBlank } from '../../values.js';
import type { FunctionDefinition } from '../compile.js';
import { toNumber } from '../operators.js';
import { ofValues, type Library } from './definition.js';

/** Gives `null` for what isn't a number, going in or coming out. */
const ofNumber = (run: (number: number, other: unknown) => number, most = 1): FunctionDefinition =>
  ofValues(1, most, (value, other) => {
    const number = toNumber(value);
    const result = isFinite(number) ? run(number, other) : NaN;
    // Adding zero turns -0 into 0.
    return isFinite(result) ? result + 0 : null;
  });

/** Works on the decimal digits, since in binary 1.005 is a little less than it is written. */
function round(number: number, wanted: unknown): number {
  const places = isBlank(wanted) ? 0 : Math.trunc(toNumber(wanted));
  const [mantissa, exponent] = Math.abs(number).toExponential().split('e') as [string, string];
  const digits = mantissa.replace('.', '');
  const kept = +exponent + 1 + places;
  if (isNaN(kept)) return NaN;
  if (kept < 0) return 0;
  if (kept >= digits.length) return number;
  const units = BigInt(digits.slice(0, kept)) + BigInt(digits[kept]! >= '5');
  return Math.sign(number) * +`${units}e${-places}`;
}

/** `10 / 3 * 3` is 9.99999999999999, and stands for 10. A large number's cents are no noise. */
function withoutNoise(number: number): number {
  const whole = Math.round(number);
  return Math.abs(number - whole) <= Math.min(Math.abs(number) * 1e-14, 1e-4) ? whole : number;
}

export const NUMBERS: Library = {
  round: ofNumber(round, 2),
  floor: ofNumber((number) => Math.floor(withoutNoise(number))),
  ceil: ofNumber((number) => Math.ceil(withoutNoise(number))),
  abs: ofNumber(Math.abs),
};
