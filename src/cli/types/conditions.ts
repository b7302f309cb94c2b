// Whether two fields can be on the path together. Where that can't be told, they can.
import { isTruthy, OPERATORS, toNumber } from '../../core/expression/operators.js';
import type { Syntax } from '../../core/expression/syntax.js';

/** Something that may take a field off the path. Fields under the same one share the object. */
export interface Condition {
  /** What is true while it lets the field be, if an expression can say that. */
  holds?: Syntax | undefined;
  /** The first parts of the names that it depends on. */
  reads: string[];
}

export type Conditions = readonly Condition[];

/** Whether `needed` hold whenever `given` do. */
export const follows = (needed: Conditions, given: Conditions): boolean =>
  needed.every((condition) => given.includes(condition));

/** What a condition says of one subject, such as `plan` or `age(born)`. */
interface Claim {
  subject: string;
  /** The values that it compares the subject with. */
  marks: unknown[];
  test(value: unknown): boolean;
}

/** Equal for equal expressions, wherever they stand. */
const spell = (syntax: Syntax): string =>
  JSON.stringify(syntax, (key, value: unknown) => (key === 'position' ? undefined : value));

function comparisonIn(syntax: Syntax): Claim | undefined {
  if (syntax.kind !== 'operation') return undefined;
  const { symbol, left, right } = syntax;
  const items = symbol === 'in' && right.kind === 'list' ? right.items : [right];
  const marks = items.flatMap((item) => (item.kind === 'value' ? [item.value] : []));
  const isOrder = /^[<>]/.test(symbol) && typeof marks[0] === 'number';
  const isAmong = symbol === 'in' && right.kind === 'list';
  if (marks.length < items.length || !(isOrder || isAmong || /^[=!]=$/.test(symbol))) return;
  const test = (value: unknown): boolean => !!OPERATORS[symbol]!(value, isAmong ? marks : marks[0]);
  return { subject: spell(left), marks, test };
}

/** All of them are true while `syntax` is as `wanted`. */
function claimsOf(syntax: Syntax, wanted: boolean): Claim[] {
  if (syntax.kind === 'not') return claimsOf(syntax.inner, !wanted);
  if (syntax.kind === 'operation' && syntax.symbol === (wanted ? 'and' : 'or'))
    return [...claimsOf(syntax.left, wanted), ...claimsOf(syntax.right, wanted)];
  const claim = comparisonIn(syntax) ?? { subject: spell(syntax), marks: [], test: isTruthy };
  return [{ ...claim, test: (value) => claim.test(value) === wanted }];
}

/** One value for each way in which a subject can stand to the marks. */
function samplesFor(marks: unknown[]): unknown[] {
  const numbers = [0, ...marks.map(toNumber).filter(isFinite)].sort((a, b) => a - b);
  const between = numbers.map((number, index) => (number + (numbers[index + 1] ?? number + 2)) / 2);
  const all = [numbers[0]! - 1, ...numbers, ...between];
  // As text, `1.0` is equal to the number 1 and not to `'1'`.
  const texts = [...all, ...marks].flatMap((it) => [`${it}`, ` ${it}`, `${it}\0`]);
  return [null, true, false, {}, ...marks, ...all, ...texts];
}

function contradict(one: Claim, other: Claim): boolean {
  if (one.subject !== other.subject) return false;
  return !samplesFor([...one.marks, ...other.marks]).some((it) => one.test(it) && other.test(it));
}

const claimsIn = (conditions: Conditions): Claim[] =>
  conditions.flatMap(({ holds }) => (holds ? claimsOf(holds, true) : []));

export function mayHoldTogether(one: Conditions, other: Conditions): boolean {
  const others = claimsIn(other);
  return !claimsIn(one).some((claim) => others.some((it) => contradict(claim, it)));
}
