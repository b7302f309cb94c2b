// `min`, `max` and `step`, as the HTML standard has them.
import { rounded } from '../../core/expression/operators.js';
import { FLOAT } from '../../core/numbers.js';
import { own } from '../../core/values.js';
import { MOMENT_SCALES, type Scale } from './moments.js';

/** `NaN` for what HTML takes for no number. */
export function readFloat(text: string): number {
  const number = FLOAT.test(text) ? +text : NaN;
  return isFinite(number) ? number : NaN;
}

const NUMBERS: Scale = { read: readFloat, defaultStep: 1, unit: 1, base: 0 };

/** Only the types that take `min`, `max` and `step` have one. */
export const scaleOf = (type: string): Scale | undefined =>
  type === 'number' || type === 'range' ? NUMBERS : (own(MOMENT_SCALES, type) as Scale | undefined);

/** An input's attributes, each `''` if it is absent. */
export interface Bounds {
  type: string;
  min: string;
  max: string;
  step: string;
  defaultValue: string;
}

/** The limits in force, in the numbers of the type's scale. `NaN` is none. */
export interface Range {
  min: number;
  max: number;
  step: number;
  base: number;
}

const orElse = (number: number, fallback: number): number => (isNaN(number) ? fallback : number);

function stepOf(text: string, { defaultStep, unit, isWhole }: Scale): number {
  if (text.toLowerCase() === 'any') return NaN;
  const given = readFloat(text);
  const step = given > 0 ? given : defaultStep;
  if (isWhole) return Math.max(Math.round(step), 1) * unit;
  // A time is held in whole milliseconds.
  return unit === 1 ? step : Math.max(Math.round(step * unit), 1);
}

export function rangeOf(bounds: Bounds, scale: Scale): Range {
  const min = scale.read(bounds.min);
  const max = scale.read(bounds.max);
  const step = stepOf(bounds.step, scale);
  const base = orElse(min, orElse(scale.read(bounds.defaultValue), scale.base));
  if (bounds.type !== 'range') return { min, max, step, base };
  const lowest = orElse(min, 0);
  return { min: lowest, max: Math.max(orElse(max, 100), lowest), step, base };
}

/** The same numbers as whole ones, all shifted by one power of ten, so that sums are exact. */
function toWhole(numbers: number[]): bigint[] {
  const parts = numbers.map((number) => {
    const [mantissa, exponent] = number.toExponential().split('e') as [string, string];
    const [whole, fraction = ''] = mantissa.split('.');
    return { digits: BigInt(whole + fraction), power: +exponent - fraction.length };
  });
  const lowest = Math.min(...parts.map(({ power }) => power));
  return parts.map(({ digits, power }) => digits * 10n ** BigInt(power - lowest));
}

/** As lenient as Chromium and WebKit are, so that nothing which a page has passed is refused. */
export function isOffStep(number: number, { step, base }: Range): boolean {
  if (isNaN(step)) return false;
  const gap = number - base;
  const areWhole = Number.isSafeInteger(gap) && Number.isInteger(base) && Number.isInteger(step);
  if (areWhole && Number.isSafeInteger(number)) return gap % step !== 0;

  const [value, start, size] = toWhole([number, base, step]) as [bigint, bigint, bigint];
  const distance = value < start ? start - value : value - start;
  // So many steps away, a number can't tell one step from the next.
  if (distance > size * 2n ** 53n) return false;
  const over = distance % size;
  const error = over < size - over ? over : size - over;
  return error * 2n ** 24n > size;
}

/** Where a slider stands that is given this number, or `NaN` for none. */
export function sliderPosition(wanted: number, { min, max, step, base }: Range): number {
  const within = Math.min(Math.max(orElse(wanted, (min + max) / 2), min), max);
  if (isNaN(step)) return within;
  const nearest = Math.round(rounded((within - base) / step) ?? 0);
  const positions = [nearest, nearest - 1, nearest + 1].map((steps) =>
    rounded(base + steps * step),
  );
  return positions.find((it) => it !== null && it >= min && it <= max) ?? within;
}
