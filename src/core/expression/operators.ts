import { toAsciiDigits } from '../numbers.js';
import { isBlank, isObject, isText, toText } from '../values.js';

export type Operator = (left: unknown, right: unknown) => unknown;

export const isTruthy = (value: unknown): boolean => !isBlank(value) && Boolean(value);

/** `NaN` for whatever doesn't read as a number. */
function toNumber(value: unknown): number {
  if (!isText(value)) return value == null || isObject(value) ? NaN : Number(value);
  const text = toAsciiDigits(value).trim();
  return /^[+-]?(\d+(\.\d*)?|\.\d+)$/.test(text) ? +text : NaN;
}

function equals(left: unknown, right: unknown): boolean {
  if (isBlank(left) || isBlank(right))
    return [left, right].every((side) => isBlank(side) || side === false);
  if (Array.isArray(left) && Array.isArray(right))
    return left.length === right.length && left.every((item, index) => equals(item, right[index]));
  if (typeof left === 'number' || typeof right === 'number')
    return toNumber(left) === toNumber(right);
  return isObject(left) || isObject(right) ? left === right : toText(left) === toText(right);
}

/** Negative, zero or positive; `NaN` if the two have no order. */
function compare(left: unknown, right: unknown): number {
  if (isBlank(left) || isBlank(right)) return NaN;
  const difference = toNumber(left) - toNumber(right);
  if (isNaN(difference) && isText(left) && isText(right)) return +(left > right) - +(left < right);
  return difference;
}

/** A blank counts as zero, so a total works before every part is filled in. */
const arithmetic =
  (calculate: (left: number, right: number) => number): Operator =>
  (...sides) => {
    const [left, right] = sides.map((side) => (isBlank(side) ? 0 : toNumber(side)));
    const result = calculate(left!, right!);
    // Rounding hides binary noise (0.1 + 0.2), and adding zero turns -0 into 0.
    if (Number.isSafeInteger(result)) return result + 0;
    return isFinite(result) ? +result.toPrecision(15) : null;
  };

const sum = arithmetic((left, right) => left + right);
export const subtract = arithmetic((left, right) => left - right);

/** Spaces at the seam mark text that is being joined, as in `day + ' ' + year`. */
function add(left: unknown, right: unknown): unknown {
  const texts = [left, right].map((side) =>
    isObject(side) && !Array.isArray(side) ? '' : toText(side),
  );
  const joined = texts.join('');
  if (!joined || right === ' ' || left === ' ' || texts[0]!.endsWith(' ')) return joined;
  return sum(left, right) ?? joined;
}

const or: Operator = (left, right) => (isTruthy(left) ? left : right);
const and: Operator = (left, right) => (isTruthy(left) ? right : left);

/** Binary operators, from the loosest to the tightest. */
export const LEVELS: Record<string, Operator>[] = [
  { '||': or, or },
  { '&&': and, and },
  {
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
  },
  { '+': add, '-': subtract },
  {
    '*': arithmetic((left, right) => left * right),
    '/': arithmetic((left, right) => left / right),
  },
];
