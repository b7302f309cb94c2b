import { toAsciiDigits } from '../numbers.js';
import { isBlank, isObject, isText, toText } from '../values.js';

type Operator = (left: unknown, right: unknown) => unknown;

export const isTruthy = (value: unknown): boolean => !isBlank(value) && Boolean(value);

/** `NaN` for whatever doesn't read as a number. */
export function toNumber(value: unknown): number {
  if (!isText(value)) return value == null || isObject(value) ? NaN : Number(value);
  // No number is so long, and reading megabytes of digits would be slow.
  const text = value.length > 1000 ? '' : toAsciiDigits(value).trim();
  return /^[+-]?(\d*\.)?\d+$/.test(text) ? +text : NaN;
}

/** A year may have more than four digits, and a time may spell out that it has no seconds. */
const sortable = (text: string): string =>
  text
    .replace(/^\d{4,6}(?=-)/, (year) => year.padStart(6, '0'))
    .replace(/(?<=(^|\dT)\d\d:\d\d):00(\.0+)?$/, '');

export const isMoment = (value: unknown): value is string =>
  isText(value) && /^(\d{4,6}-W?\d\d(-\d\d(T[\d:.]+)?)?|\d\d:\d\d(:[\d.]+)?)$/.test(value);

/** The order that boxes stand in means nothing to a condition. */
function haveSameItems(left: unknown[], right: unknown[]): boolean {
  const unmatched = [...right];
  const take = (item: unknown): boolean => {
    const index = unmatched.findIndex((other) => equals(item, other));
    return index >= 0 && unmatched.splice(index, 1).length > 0;
  };
  return left.length === right.length && left.every(take);
}

function equals(left: unknown, right: unknown): boolean {
  if (isBlank(left) || isBlank(right))
    return [left, right].every((side) => isBlank(side) || side === false);
  if (Array.isArray(left) && Array.isArray(right)) return haveSameItems(left, right);
  if (isMoment(left) && isMoment(right)) return sortable(left) === sortable(right);
  if (typeof left === 'number' || typeof right === 'number')
    return toNumber(left) === toNumber(right);
  return isObject(left) || isObject(right) ? left === right : toText(left) === toText(right);
}

const byText = (left: string, right: string): number => +(left > right) - +(left < right);

/** Negative, zero or positive; `NaN` if the two have no order. */
export function compare(left: unknown, right: unknown): number {
  if (isBlank(left) || isBlank(right)) return NaN;
  if (isMoment(left) && isMoment(right)) return byText(sortable(left), sortable(right));
  const difference = toNumber(left) - toNumber(right);
  return isNaN(difference) && isText(left) && isText(right) ? byText(left, right) : difference;
}

/** A blank counts as zero, so a total works before every part is filled in. */
const toOperand = (value: unknown): number => (isBlank(value) ? 0 : toNumber(value));

/** Hides binary noise (0.1 + 0.2) by keeping the 15 digits that a number of `size` can hold. */
export function rounded(result: number, size = result): number | null {
  // Adding zero turns -0 into 0.
  if (Number.isInteger(result)) return result + 0;
  const decimals = 14 - Math.floor(Math.log10(Math.abs(size)));
  return isFinite(result) ? +result.toFixed(Math.min(Math.max(decimals, 0), 100)) + 0 : null;
}

/** The noise in `20 - 19.99` is that of its sides, which are far larger than the result. */
export const sum = (left: number, right: number): number | null =>
  rounded(left + right, Math.abs(left) + Math.abs(right));

/** Spaces at the seam mark text that is being joined, as in `day + ' ' + year`. */
function add(left: unknown, right: unknown): unknown {
  if (typeof left === 'number' && typeof right === 'number') return sum(left, right);
  const [start, end] = [left, right].map((side) =>
    isObject(side) && !Array.isArray(side) ? '' : toText(side),
  ) as [string, string];
  const joined = start + end;
  const isJoining = joined ? start.endsWith(' ') || end === ' ' : isText(left) || isText(right);
  return isJoining ? joined : (sum(toOperand(left), toOperand(right)) ?? joined);
}

export const OPERATORS: Record<string, Operator> = {
  '==': equals,
  '!=': (left, right) => !equals(left, right),
  '<': (left, right) => compare(left, right) < 0,
  '<=': (left, right) => compare(left, right) <= 0,
  '>': (left, right) => compare(left, right) > 0,
  '>=': (left, right) => compare(left, right) >= 0,
  in: (item, list) =>
    Array.isArray(list)
      ? list.some((other) => equals(item, other))
      : isText(list) && !isBlank(item) && !isObject(item) && list.includes(toText(item)),
  '+': add,
  '-': (left, right) => sum(toOperand(left), -toOperand(right)),
  '*': (left, right) => rounded(toOperand(left) * toOperand(right)),
  '/': (left, right) => rounded(toOperand(left) / toOperand(right)),
};
