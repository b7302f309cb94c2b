// How SurveyJS compares values. Running this on each option of a question tells which options a
// comparison means, so the HTML can name just those.
import type { Scalar } from '../definition/options.js';

export type Value = Scalar | null | Value[];

export const isEmpty = (value: Value): boolean =>
  value === null || value === '' || (Array.isArray(value) && !value.length);

/** An answer as an expression gets it: `"5"` is a number and `"true"` a boolean, but `"05"` stays. */
export function asRead(value: Value): Value {
  if (typeof value !== 'string') return value;
  if (/^(true|false)$/i.test(value)) return /^t/i.test(value);
  const number = value.trim() ? Number(value.replace(',', '.')) : NaN;
  return isFinite(number) && !/^(0[^.,x]|\d{16,}$)/.test(value) ? number : value;
}

const folded = (text: string): string => text.trim().toLowerCase();

export function equals(left: Value, right: Value): boolean {
  if (Array.isArray(left) && Array.isArray(right)) {
    const [first, second] = [[...left].sort(), [...right].sort()];
    return first.length === second.length && first.every((item, at) => equals(item, second[at]));
  }
  if (Array.isArray(left) || Array.isArray(right)) return false;
  if (typeof left === 'string' && typeof right === 'string') return folded(left) === folded(right);
  if (isEmpty(left) || isEmpty(right)) return isEmpty(left) && isEmpty(right);
  const types = [typeof left, typeof right];
  if (types.includes('boolean') && types.includes('string'))
    return String(left).toLowerCase() === String(right).toLowerCase();
  return Number(left) === Number(right);
}

/** JavaScript's own `<`, with its conversions. */
const isLess = (left: Value, right: Value): boolean =>
  left !== null && right !== null && (left as number) < (right as number);

const listOf = (value: Value): Value[] => (Array.isArray(value) ? value : [value]);

/** In anything but a list, it looks for a piece of the text. */
function contains(whole: Value, part: Value): boolean {
  if (isEmpty(whole)) return false;
  if (Array.isArray(whole)) return listOf(part).every((it) => whole.some((has) => equals(has, it)));
  return !!part && String(whole).toLowerCase().includes(String(part).toLowerCase());
}

function lacks(whole: Value, part: Value): boolean {
  if (Array.isArray(whole)) return !contains(whole, part);
  if (!whole && !isEmpty(part)) return true;
  return !isEmpty(whole) && !!part && !contains(whole, part);
}

function anyOf(left: Value, right: Value): boolean {
  if (isEmpty(left) || isEmpty(right)) return isEmpty(right);
  if (!Array.isArray(left)) return contains(right, left);
  return listOf(right).some((item) => contains(left, item));
}

export const TESTS: Record<string, (left: Value, right: Value) => boolean> = {
  '==': equals,
  '!=': (left, right) => !equals(left, right),
  '<': isLess,
  '>': (left, right) => isLess(right, left),
  '<=': (left, right) => equals(left, right) || isLess(left, right),
  '>=': (left, right) => equals(left, right) || isLess(right, left),
  contains,
  notcontains: lacks,
  anyof: anyOf,
  noneof: (left, right) => !anyOf(left, right),
  allof: (left, right) =>
    (!!left || isEmpty(right)) && listOf(right).every((item) => contains(left, item)),
};
