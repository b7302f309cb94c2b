import { OPERATORS } from '../../../core/expression/operators.js';
import { isTruthy } from './comparisons.js';
import { asRead, type Value } from './loose.js';
import { Untranslatable } from './parse.js';
import type { Scope } from './scope.js';
import {
  BLANK,
  call,
  choose,
  comparison,
  isConstant,
  LEVEL,
  literal,
  within,
  type Term,
} from './terms.js';

const MAX_POWER = 6;

/** A Yes or No question posts text, and counts as 1 or 0. */
export function asNumber(term: Term, scope: Scope): Term {
  const values = term.cases?.map(({ theirs }) => asRead(theirs)) ?? [];
  if (values.length && values.every((value) => typeof value === 'boolean'))
    return isTruthy(term, scope);
  if (values.some((value) => typeof value !== 'number'))
    scope.warn(`Some options of ${term.code} are no numbers, and give another result here.`);
  return term;
}

export function operation(left: Term, symbol: string, right: Term): Term {
  if (isConstant(left) && isConstant(right))
    return literal(OPERATORS[symbol](left.constant, right.constant) as Value);
  const level = symbol === '+' || symbol === '-' ? LEVEL.sum : LEVEL.product;
  const code = `${within(left, level)} ${symbol} ${within(right, level + 1)}`;
  return { code, level, kind: 'number', isFilled: symbol !== '/' || !!right.constant };
}

export const towardsZero = (term: Term, sign = term): Term =>
  choose(
    comparison(sign, '<', literal(0)),
    call('ceil', [term], 'number'),
    call('floor', [term], 'number'),
  );

const isNumeric = ({ kind, cases, constant }: Term): boolean =>
  constant === null ||
  (cases ? cases.every(({ theirs }) => typeof theirs !== 'string') : /number|boolean/.test(kind));

function plus(left: Term, right: Term, scope: Scope): Term {
  const sides = [left, right];
  if (sides.some(({ kind }) => kind === 'list' || kind === 'object'))
    throw new Untranslatable('It adds to a list.');
  if (sides.every(isNumeric)) return operation(asNumber(left, scope), '+', asNumber(right, scope));
  const texts = sides.flatMap(({ constant }) => (typeof constant === 'string' ? constant : []));
  if (texts.some((text) => !text || typeof asRead(text) === 'number'))
    scope.warn('SurveyJS joins a number to text in quotes, and here the two are added.');
  const sum = operation(left, '+', right);
  if (isConstant(sum)) return sum;
  // Two blank text boxes add up to 0 in SurveyJS, as they mostly hold numbers.
  const isSum =
    !texts.length &&
    sides.every((side) => !side.isFilled && side.kind === 'text' && side.level === LEVEL.atom);
  if (isSum) return { ...sum, code: `${sum.code} or 0`, level: LEVEL.or, kind: 'text' };
  return { ...sum, kind: 'text', isFilled: !texts.length || texts.some((text) => text.trim()) };
}

function power(base: Term, { constant }: Term): Term {
  const times = Number(constant);
  if (!Number.isInteger(times) || times < 2 || times > MAX_POWER)
    throw new Untranslatable(`Only whole powers from 2 to ${MAX_POWER} have a match.`);
  return Array<Term>(times)
    .fill(base)
    .reduce((product) => operation(product, '*', base));
}

function remainder(left: Term, right: Term): Term {
  const quotient = towardsZero(operation(left, '/', right));
  return choose(right, operation(left, '-', operation(right, '*', quotient)), BLANK);
}

export function translateArithmetic(left: Term, symbol: string, right: Term, scope: Scope): Term {
  if (symbol === '+') return plus(left, right, scope);
  if (left.kind === 'date' || right.kind === 'date')
    throw new Untranslatable('It calculates with a date. Use days() or addDays().');
  const [first, second] = [asNumber(left, scope), asNumber(right, scope)];
  if (symbol === '^') return power(first, second);
  return symbol === '%' ? remainder(first, second) : operation(first, symbol, second);
}
