// A condition as tests of single values, joined by and, or and not.
import { compile, type Scope as RunScope } from '../../../core/expression/compile.js';
import { isTruthy, OPERATORS } from '../../../core/expression/operators.js';
import type { Syntax } from '../../../core/expression/syntax.js';
import { keyOf } from '../../../core/names.js';
import type { Answer, Answers } from './answers.js';
import { lookUp, usesIn } from './formulas.js';
import type { Found, Scope } from './names.js';

/** What a test is of: a name, or any larger part of an expression, whose value may be anything. */
export interface Term {
  key: string;
  found?: Found;
  answer: Answer;
}

export interface Test {
  kind: 'test';
  term: Term;
  passes(value: unknown): unknown;
  /** The values that it compares with. */
  literals: unknown[];
  isOrdering?: boolean;
}

export type Claim =
  | Test
  /** With no `holds`, it can't be told. */
  | { kind: 'constant'; holds?: boolean }
  | { kind: 'not'; inner: Claim }
  | { kind: 'and' | 'or'; items: Claim[] };

export const MAYBE: Claim = { kind: 'constant' };
export const NEVER: Claim = { kind: 'constant', holds: false };
export const all = (items: Claim[]): Claim => ({ kind: 'and', items });
export const not = (inner: Claim): Claim => ({ kind: 'not', inner });

export function testsIn(claim: Claim): Test[] {
  if (claim.kind === 'test') return [claim];
  if (claim.kind === 'constant') return [];
  return claim.kind === 'not' ? testsIn(claim.inner) : claim.items.flatMap(testsIn);
}

/** The value of what has no name and no call in it, such as `-5` or `['a', 'b']`. */
export function constantOf(syntax: Syntax): { value: unknown } | undefined {
  const isFixed = usesIn(syntax, undefined).every((use) => !/name|call|loop/.test(use.syntax.kind));
  const scope: Partial<RunScope> = { warn() {} };
  return isFixed ? { value: compile(syntax, scope as RunScope)() } : undefined;
}

export function termOfName(found: Found, answers: Answers): Term {
  return { key: `${found.name.id} ${keyOf(found.rest)}`, found, answer: answers.of(found) };
}

function termOf(syntax: Syntax, scope: Scope | undefined, answers: Answers): Term {
  const found = lookUp(syntax, scope);
  if (found && !found.isInOneRow) return termOfName(found, answers);
  const text = JSON.stringify(syntax, (key, value) => (key === 'position' ? undefined : value));
  return { key: `${scope?.rows[0].id} ${text}`, answer: answers.of(found) };
}

export function claimOf(syntax: Syntax, scope: Scope | undefined, answers: Answers): Claim {
  const inner = (part: Syntax): Claim => claimOf(part, scope, answers);
  const test = (part: Syntax, passes: Test['passes'], literals: unknown[] = []): Test => ({
    kind: 'test',
    term: termOf(part, scope, answers),
    passes,
    literals,
  });
  if (syntax.kind === 'not') return not(inner(syntax.inner));
  if (syntax.kind === 'operation' && (syntax.symbol === 'and' || syntax.symbol === 'or'))
    return { kind: syntax.symbol, items: [inner(syntax.left), inner(syntax.right)] };
  const constant = constantOf(syntax);
  if (constant) return { kind: 'constant', holds: isTruthy(constant.value) };
  if (syntax.kind !== 'operation' || !/[=<>]|in/.test(syntax.symbol)) return test(syntax, isTruthy);

  const { symbol, left, right } = syntax;
  const fixedRight = constantOf(right);
  const fixed = fixedRight ?? constantOf(left);
  const isAmongList = symbol === 'in' && Array.isArray(fixedRight?.value);
  const isComparison = symbol !== 'in' && fixed && !Array.isArray(fixed.value);
  if (!isAmongList && !isComparison) return test(syntax, isTruthy);
  const operator = OPERATORS[symbol];
  const passes = (value: unknown): unknown =>
    fixedRight ? operator(value, fixedRight.value) : operator(fixed!.value, value);
  const literals = [fixed!.value].flat();
  return { ...test(fixedRight ? left : right, passes, literals), isOrdering: /[<>]/.test(symbol) };
}
