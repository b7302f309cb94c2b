// SurveyJS's loose comparisons, each as the plainest test that gives the same result.
import { asRead, equals, isEmpty, TESTS, type Value } from './loose.js';
import { Untranslatable } from './parse.js';
import type { Scope } from './scope.js';
import {
  and,
  answered,
  call,
  comparison,
  FALSE,
  isConstant,
  list,
  literal,
  not,
  or,
  type Case,
  type Term,
} from './terms.js';

type Test = (value: Value) => boolean;

const MIRRORED: Record<string, string> = { '==': '==', '<': '>', '>': '<', '<=': '>=', '>=': '<=' };
const NEGATED: Record<string, string> = { '!=': '==', notcontains: 'contains', noneof: 'anyof' };

const lower = (term: Term): Term => call('lower', [term], term.kind);
const folded = (term: Term): Term => lower(call('trim', [term], term.kind));
const itemsOf = (value: Value): Value[] => (Array.isArray(value) ? value : [value]);

const isEnumerable = (term: Term): boolean =>
  isConstant(term) || term.kind === 'boolean' || (term.kind !== 'list' && !!term.cases);

function isOneOf(term: Term, cases: Case[]): Term {
  const values = [...new Set(cases.map(({ ours }) => ours))].map(literal);
  if (values.length < 2) return values.length ? comparison(term, '==', values[0]) : FALSE;
  return comparison(term, 'in', list(values));
}

function whereBoolean(term: Term, test: Test, scope: Scope): Term {
  const [ifTrue, ifFalse] = [test(true), test(false)];
  const isBlankApart = !term.isFilled && test(null) !== ifFalse;
  if (isBlankApart && term.startsBlank)
    scope.warn('A box that was never clicked counts as false, where SurveyJS has it blank.');
  else if (isBlankApart) {
    // To `==`, a blank is false.
    const isFalse = comparison(lower(term), '==', literal('false'));
    const differs = ifTrue === ifFalse ? or(term, isFalse) : isFalse;
    return ifFalse ? differs : not(differs);
  }
  if (ifTrue === ifFalse) return literal(ifTrue);
  return ifTrue ? term : not(term);
}

/** For a term with few values: true for just those that pass the test. */
function where(term: Term, test: Test, scope: Scope): Term {
  if (isConstant(term)) return literal(test(term.constant));
  if (term.kind === 'boolean') return whereBoolean(term, test, scope);
  const cases = term.cases!;
  const ifBlank = !term.isFilled && test(null);
  const others = cases.filter(({ theirs }) => test(theirs) !== ifBlank);
  const isEvery = others.length === cases.length && others.length > 1;
  const differs = isEvery ? answered(term) : isOneOf(term, others);
  return ifBlank ? not(differs) : differs;
}

/** As `!` and `iif` judge it. */
export function isTruthy(term: Term, scope: Scope): Term {
  if (isEnumerable(term)) return where(term, Boolean, scope);
  if (term.kind === 'list') scope.warn('An empty list is false here, and true in SurveyJS.');
  return term;
}

/** As `visibleIf` and its kin judge it, which take nothing but `true`. */
export function isTrue(term: Term, scope: Scope): Term {
  if (isEnumerable(term)) return where(term, (value) => value === true, scope);
  return term.kind === 'unknown' ? comparison(term, '==', literal(true)) : FALSE;
}

export const hasValue = (term: Term, scope: Scope): Term =>
  term.kind === 'boolean' ? where(term, (value) => !isEmpty(value), scope) : answered(term);

function holds(whole: Term, value: Value): Term {
  if (whole.cases) {
    const meant = whole.cases.filter(({ theirs }) => equals(theirs, value));
    return or(...meant.map(({ ours }) => comparison(literal(ours), 'in', whole)));
  }
  if (typeof value !== 'string') return comparison(literal(value), 'in', whole);
  return comparison(literal(value.toLowerCase()), 'in', lower(whole));
}

function listEquals(whole: Term, values: Value[]): Term {
  const meant = values.map((value) =>
    whole.cases ? whole.cases.find(({ theirs }) => equals(theirs, value))?.ours : value,
  );
  if (!meant.every((value) => value !== undefined)) return FALSE;
  // SurveyJS sorts both lists before it ignores case, so another case can put them out of step.
  const stored = meant.map(
    (value) => whole.cases?.find(({ ours }) => ours === value)?.theirs ?? value,
  );
  if (!whole.isOrdered && !equals(stored, values)) return FALSE;
  if (!whole.isOrdered) return comparison(whole, '==', literal(meant));
  return comparison(call('join', [whole], 'text'), '==', literal(meant.join(', ')));
}

function listWithValue(whole: Term, operator: string, value: Value): Term {
  const tests = itemsOf(value).map((item) => holds(whole, item));
  if (operator === 'anyof') return isEmpty(value) ? literal(true) : or(...tests);
  if (operator === 'contains' || operator === 'allof') return and(...tests);
  if (operator !== '==') throw new Untranslatable(`A list has no order for ${operator}.`);
  if (isEmpty(value)) return not(answered(whole));
  return Array.isArray(value) ? listEquals(whole, value) : FALSE;
}

function equalsValue(term: Term, value: Value): Term {
  if (Array.isArray(value)) return term.kind === 'unknown' ? listEquals(term, value) : FALSE;
  if (isEmpty(value)) return not(answered(term));
  const read = asRead(value);
  if (typeof read === 'number') return comparison(term, '==', literal(read));
  if (term.kind === 'number')
    return isNaN(Number(value)) ? FALSE : comparison(term, '==', literal(Number(value)));
  if (read === true && term.kind === 'unknown') return comparison(term, '==', literal(true));
  const text = literal(String(read).trim().toLowerCase());
  return comparison(term.kind === 'date' ? term : folded(term), '==', text);
}

function containsValue(term: Term, value: Value): Term {
  if (term.kind === 'unknown') return and(...itemsOf(value).map((item) => holds(term, item)));
  return value ? comparison(literal(String(value).toLowerCase()), 'in', lower(term)) : FALSE;
}

function withValue(term: Term, operator: string, value: Value): Term {
  if (term.kind === 'list') return listWithValue(term, operator, value);
  if (operator === '==') return equalsValue(term, value);
  if (operator === 'contains') return containsValue(term, value);
  if (operator === 'allof') return and(...itemsOf(value).map((item) => containsValue(term, item)));
  if (operator === 'anyof') {
    if (term.kind === 'number' && itemsOf(value).length > 1)
      return comparison(term, 'in', literal(itemsOf(value).map(asRead)));
    const test = term.kind === 'unknown' ? holds : equalsValue;
    return or(...itemsOf(value).map((item) => test(term, item)));
  }
  if (value === null) return operator.endsWith('=') ? not(answered(term)) : FALSE;
  const limit = term.kind === 'number' ? Number(value) : asRead(value);
  return Number.isNaN(limit) ? FALSE : comparison(term, operator, literal(limit));
}

/** Whether the case of letters could make two terms differ here and not in SurveyJS. */
function needsFolding(left: Term, right: Term): boolean {
  if ([left, right].some(({ kind }) => kind === 'number' || kind === 'date')) return false;
  if (!left.cases || !right.cases) return true;
  const isNearMiss = (one: Case, other: Case): boolean =>
    equals(one.theirs, other.theirs) && String(one.ours) !== String(other.ours);
  return left.cases.some((one) => right.cases!.some((other) => isNearMiss(one, other)));
}

function ofTwoLists(left: Term, operator: string, right: Term): Term {
  const values = right.cases?.map(({ theirs }) => theirs);
  if (!values) throw new Untranslatable(`${operator} needs to know the options of both lists.`);
  if (operator === 'anyof')
    return or(not(answered(right)), ...values.map((it) => and(holds(right, it), holds(left, it))));
  return and(answered(right), ...values.map((it) => or(not(holds(right, it)), holds(left, it))));
}

function ofTwoTerms(left: Term, operator: string, right: Term, scope: Scope): Term {
  const fold = needsFolding(left, right) ? folded : (term: Term): Term => term;
  if (operator === '==') return comparison(fold(left), '==', fold(right));
  if (operator in MIRRORED) {
    const ordered = comparison(left, operator, right);
    const mayBothBeBlank = operator.endsWith('=') && !left.isFilled && !right.isFilled;
    return mayBothBeBlank ? or(ordered, comparison(left, '==', right)) : ordered;
  }
  if (right.kind === 'list' && right.parts) {
    const each = left.kind === 'list' || operator !== 'anyof' ? 'contains' : '==';
    const tests = right.parts.map((part) => compare(left, each, part, scope));
    return operator === 'anyof' ? or(...tests) : and(...tests);
  }
  if (left.kind === 'list' && right.kind === 'list') return ofTwoLists(left, operator, right);
  const [whole, part] =
    operator === 'anyof' && left.kind !== 'list' ? [right, left] : [left, right];
  const change = whole.kind === 'list' ? fold : lower;
  const found = comparison(change(part), 'in', change(whole));
  return operator === 'anyof' ? or(found, not(answered(right))) : found;
}

function compare(left: Term, operator: string, right: Term, scope: Scope): Term {
  if (isConstant(right) && isEnumerable(left))
    return where(left, (value) => TESTS[operator](value, right.constant), scope);
  if (isConstant(left) && isEnumerable(right))
    return where(right, (value) => TESTS[operator](left.constant, value), scope);
  if (operator in NEGATED) return not(compare(left, NEGATED[operator], right, scope));
  if (left.kind === 'object' || right.kind === 'object')
    throw new Untranslatable('It compares the whole of a question that has several parts.');
  const isWord = ({ constant }: Term): boolean =>
    typeof constant === 'string' && /^[^\d-]/.test(constant);
  if (/[<>]/.test(operator) && [left, right].some(isWord))
    scope.warn(
      'Text that reads as a number comes before words here, and has no order in SurveyJS.',
    );
  if (isConstant(right)) return withValue(left, operator, right.constant);
  if (isConstant(left) && operator in MIRRORED)
    return withValue(right, MIRRORED[operator], left.constant);
  return ofTwoTerms(left, operator, right, scope);
}

/** `operator` is one of `TESTS`. */
export function translateComparison(left: Term, operator: string, right: Term, scope: Scope): Term {
  const result = compare(left, operator, right, scope);
  if (isConstant(result) && isConstant(right) && !isConstant(left) && scope.option === undefined)
    scope.note(`"${left.code} ${operator} ${right.code}" is ${result.code} for every answer.`);
  return result;
}
