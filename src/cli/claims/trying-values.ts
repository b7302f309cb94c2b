// Finds out whether a claim can hold, by trying the few values that make a difference to it.
import { toNumber } from '../../core/expression/operators.js';
import { isText } from '../../core/values.js';
import { testsIn, type Claim, type Term, type Test } from './claim.js';
import { FEW_OPTIONS, hasOption } from './has-option.js';

/** Picks from the values that would be tried for a term. */
export type Narrow<Of extends Term> = (term: Of, values: unknown[]) => unknown[];

/** `undefined` if it can't be told. */
type Verdict = boolean | undefined;

const MOST_TRIES = 1000;

/** One value at each literal, and one on either side of it. */
function valuesAround(literals: unknown[]): unknown[] {
  const numbers = [...new Set([0, ...literals.map(toNumber)])].filter(isFinite);
  numbers.sort((first, second) => first - second);
  const between = numbers.slice(1).map((number, index) => (number + numbers[index]) / 2);
  const beside = numbers.flatMap((number) => [number - 1, number, number + 1]);
  const texts = literals.filter(isText).map((text) => `${text}!`);
  const near = [...beside, ...between];
  // Digits in a text box compare as a number with numbers, and as text with text.
  const digits = texts.length ? near.map(String) : [];
  // So ` 1` is equal to the number 1, and not to `'1'`.
  const padded = texts.length ? numbers.map((number) => ` ${number}`) : [];
  return [...literals, ...texts, '!', ...near, ...digits, ...padded, true, false];
}

function valuesFor(tests: Test[]): unknown[] {
  const { options, isList } = tests[0].term.answer;
  const literals = tests.flatMap((test) => test.literals);
  if (!options || isList !== false) return valuesAround(literals);
  if (options.size <= FEW_OPTIONS) return [...options];
  if (tests.some(({ isOrdering }) => isOrdering)) return valuesAround(literals);
  const values = literals.filter((literal) => hasOption(options, literal));
  for (const option of options)
    if (option && !literals.some((literal) => `${literal}` === option)) return [...values, option];
  return values;
}

function verdictOf(claim: Claim, values: Map<string, unknown>): Verdict {
  if (claim.kind === 'constant') return claim.holds;
  if (claim.kind === 'test')
    return values.has(claim.term.key) ? !!claim.passes(values.get(claim.term.key)) : undefined;
  if (claim.kind === 'not') {
    const inner = verdictOf(claim.inner, values);
    return inner === undefined ? undefined : !inner;
  }
  const deciding = claim.kind === 'or';
  let verdict: Verdict = !deciding;
  for (const item of claim.items) {
    const one = verdictOf(item, values);
    if (one === deciding) return deciding;
    if (one === undefined) verdict = undefined;
  }
  return verdict;
}

/** True if some values make it hold, and false if none do. */
export function canHold<Of extends Term>(
  claim: Claim<Of>,
  narrow: Narrow<Of> = (_, values) => values,
): Verdict {
  const byTerm = new Map<string, Test<Of>[]>();
  for (const test of testsIn(claim)) {
    if (!byTerm.has(test.term.key)) byTerm.set(test.term.key, []);
    byTerm.get(test.term.key)!.push(test);
  }
  const terms = Array.from(byTerm, ([key, tests]) => ({
    key,
    candidates: narrow(tests[0].term, [...new Set([...valuesFor(tests), null])]),
  }));
  const values = new Map<string, unknown>();
  let tries = 0;

  function search(depth: number): Verdict {
    if (++tries > MOST_TRIES) return undefined;
    const verdict = verdictOf(claim, values);
    if (verdict !== undefined || depth === terms.length) return verdict;
    const { key, candidates } = terms[depth];
    const verdicts = new Set<Verdict>();
    for (const candidate of candidates) {
      values.set(key, candidate);
      if (verdicts.add(search(depth + 1)).has(true)) return true;
    }
    values.delete(key);
    return verdicts.has(undefined) ? undefined : false;
  }
  return search(0);
}
