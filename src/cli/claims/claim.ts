// A condition as tests of single values, joined by and, or and not.
import { compile, type Scope } from '../../core/expression/compile.js';
import { isTruthy, OPERATORS } from '../../core/expression/operators.js';
import type { Syntax } from '../../core/expression/syntax.js';
import { innerOf } from '../syntax-parts.js';

/** What is certain of a value. Each is left out unless it is. */
export interface Answer {
  isList?: boolean;
  /** All that it can be, apart from blank. Of a list, all that can be in it. */
  options?: ReadonlySet<unknown>;
}

/** What a test is of: a name, or any larger part of an expression, whose value may be anything. */
export interface Term {
  /** Terms with the same key have the same value. */
  key: string;
  answer: Answer;
}

export interface Test<Of extends Term = Term> {
  kind: 'test';
  term: Of;
  passes(value: unknown): unknown;
  /** The values that it compares with. */
  literals: unknown[];
  isOrdering?: boolean;
}

export type Claim<Of extends Term = Term> =
  | Test<Of>
  /** With no `holds`, it can't be told. */
  | { kind: 'constant'; holds?: boolean }
  | { kind: 'not'; inner: Claim<Of> }
  | { kind: 'and' | 'or'; items: Claim<Of>[] };

export const MAYBE: Claim<never> = { kind: 'constant' };
export const NEVER: Claim<never> = { kind: 'constant', holds: false };
export const all = <Of extends Term>(items: Claim<Of>[]): Claim<Of> => ({ kind: 'and', items });
export const not = <Of extends Term>(inner: Claim<Of>): Claim<Of> => ({ kind: 'not', inner });

export function testsIn<Of extends Term>(claim: Claim<Of>): Test<Of>[] {
  if (claim.kind === 'test') return [claim];
  if (claim.kind === 'constant') return [];
  return claim.kind === 'not' ? testsIn(claim.inner) : claim.items.flatMap(testsIn);
}

/** Equal for equal expressions, wherever they stand. */
export const spell = (syntax: Syntax): string =>
  JSON.stringify(syntax, (key, value: unknown) => (key === 'position' ? undefined : value));

const isFixed = (syntax: Syntax): boolean =>
  !/name|call|loop/.test(syntax.kind) && innerOf(syntax).every(isFixed);

/** The value of what has no name and no call in it, such as `-5` or `['a', 'b']`. */
export function constantOf(syntax: Syntax): { value: unknown } | undefined {
  const scope: Partial<Scope> = { warn() {} };
  return isFixed(syntax) ? { value: compile(syntax, scope as Scope)() } : undefined;
}

export function claimOf<Of extends Term>(syntax: Syntax, termOf: (part: Syntax) => Of): Claim<Of> {
  const inner = (part: Syntax): Claim<Of> => claimOf(part, termOf);
  const test = (part: Syntax, passes: Test['passes'], literals: unknown[] = []): Test<Of> => ({
    kind: 'test',
    term: termOf(part),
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
