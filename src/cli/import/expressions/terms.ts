// Pieces of an expression in the kit's language, with what is known of their values.
import { isEmpty, type Value } from './loose.js';
import { Untranslatable } from './parse.js';

export type Kind = 'boolean' | 'number' | 'date' | 'text' | 'list' | 'object' | 'unknown';

/** A value that a term can have, as SurveyJS has it and as the HTML does. */
export interface Case {
  theirs: Value;
  ours: string | number;
}

export interface Term {
  code: string;
  /** How tightly its outermost operator binds. */
  level: number;
  kind: Kind;
  /** Its value, if that is the same for all answers. */
  constant?: Value;
  /** All that it can be besides blank, or all that its list can hold. */
  cases?: Case[];
  /** It is never blank. */
  isFilled?: boolean;
  /** It is a list whose order counts. */
  isOrdered?: boolean;
  /** It is a box that SurveyJS leaves blank until it is clicked. */
  startsBlank?: boolean;
  /** The sides of `and` or `or`, or the items of a list. */
  parts?: Term[];
  /** Its opposite, where that has a plainer spelling than `not`. */
  opposite?: Term;
}

export const LEVEL = { or: 0, and: 1, not: 2, comparison: 3, sum: 4, product: 5, atom: 6 };

export const isConstant = (term: Term): term is Term & { constant: Value } =>
  term.constant !== undefined;

export const within = ({ code, level }: Term, least: number): string =>
  level < least ? `(${code})` : code;

export const atom = (code: string, kind: Kind, facts?: Partial<Term>): Term => ({
  code,
  level: LEVEL.atom,
  kind,
  ...facts,
});

function quoted(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  // Any other backslash stands for itself, which keeps a pattern readable.
  const escaped = text.replace(/\\(?=['"\\\n]|$)/g, '\\\\').replaceAll(quote, `\\${quote}`);
  return quote + escaped + quote;
}

export function list(parts: Term[]): Term {
  const term = atom(`[${parts.map(({ code }) => code).join(', ')}]`, 'list', { parts });
  return parts.every(isConstant) ? { ...term, constant: parts.map((it) => it.constant) } : term;
}

export function literal(constant: Value): Term {
  if (Array.isArray(constant)) return list(constant.map(literal));
  const facts = { constant, isFilled: !isEmpty(constant) };
  if (typeof constant === 'string') return atom(quoted(constant), 'text', facts);
  if (typeof constant !== 'number')
    return atom(String(constant), constant === null ? 'unknown' : 'boolean', facts);
  if (!/^-?[\d.]+$/.test(String(constant)))
    throw new Untranslatable(`The number ${constant} can't be written out.`);
  return atom(String(constant), 'number', facts);
}

export const TRUE = literal(true);
export const FALSE = literal(false);
export const BLANK = literal(null);

export const call = (name: string, inputs: Term[], kind: Kind, isFilled = false): Term =>
  atom(`${name}(${inputs.map(({ code }) => code).join(', ')})`, kind, { isFilled });

const test = (code: string, level: number): Term => ({
  code,
  level,
  kind: 'boolean',
  isFilled: true,
});

const OPPOSITES: Record<string, string> = { '==': '!=', '!=': '==', in: 'not in' };

export function comparison(left: Term, symbol: string, right: Term): Term {
  const spelled = (sign: string): Term =>
    test(`${within(left, LEVEL.sum)} ${sign} ${within(right, LEVEL.sum)}`, LEVEL.comparison);
  const term = spelled(symbol);
  if (symbol in OPPOSITES) term.opposite = { ...spelled(OPPOSITES[symbol]), opposite: term };
  return term;
}

export function not(term: Term): Term {
  if (isConstant(term)) return literal(!term.constant);
  if (term.opposite) return term.opposite;
  const sides = term.level <= LEVEL.and ? term.parts : undefined;
  if (sides?.every(({ opposite }) => opposite))
    return junction(term.level === LEVEL.or ? 'and' : 'or', sides.map(not));
  const negated = test(`not ${within(term, LEVEL.atom)}`, LEVEL.not);
  return term.kind === 'boolean' && term.isFilled ? { ...negated, opposite: term } : negated;
}

export const answered = (term: Term): Term =>
  isConstant(term) || term.isFilled
    ? literal(term.isFilled || !isEmpty(term.constant!))
    : call('answered', [term], 'boolean', true);

const sidesOf = (term: Term, level: number): Term[] =>
  term.level === level && term.parts ? term.parts : [term];

/** Joins tests, and leaves out those that add nothing. */
function junction(word: 'and' | 'or', terms: Term[]): Term {
  const decides = word === 'or';
  const all = terms.flatMap((term) => sidesOf(term, LEVEL[word]));
  if (all.some((term) => isConstant(term) && !!term.constant === decides)) return literal(decides);
  const sides = new Map(all.filter((term) => !isConstant(term)).map((term) => [term.code, term]));
  if ([...sides.values()].some(({ opposite }) => opposite && sides.has(opposite.code)))
    return literal(decides);

  // `a or (a and b)` is `a`.
  const inner = (term: Term): string[] =>
    sidesOf(term, decides ? LEVEL.and : LEVEL.or).map(({ code }) => code);
  const absorbs = (short: string[], long: string[]): boolean =>
    short.length < long.length && short.every((code) => long.includes(code));
  const insides = [...sides.values()].map(inner);
  const parts = [...sides.values()].filter(
    (_, at) => !insides.some((it) => absorbs(it, insides[at])),
  );

  if (parts.length < 2) return parts[0] ?? literal(!decides);
  const code = parts.map((part) => within(part, LEVEL.not)).join(` ${word} `);
  return { ...test(code, LEVEL[word]), parts };
}

export const and = (...terms: Term[]): Term => junction('and', terms);
export const or = (...terms: Term[]): Term => junction('or', terms);

/** `left`, or `right` where that is blank or zero. */
export const otherwise = (left: Term, right: Term): Term => ({
  code: `${left.code} or ${within(right, LEVEL.and)}`,
  level: LEVEL.or,
  kind: left.kind === right.kind ? left.kind : 'unknown',
  isFilled: !!right.isFilled,
});

function casesOf(term: Term): Case[] | undefined {
  if (!isConstant(term)) return term.kind === 'list' ? undefined : term.cases;
  const { constant } = term;
  if (isEmpty(constant)) return [];
  const isPlain = typeof constant === 'string' || typeof constant === 'number';
  return isPlain ? [{ theirs: constant, ours: constant }] : undefined;
}

export function choose(condition: Term, then: Term, other: Term): Term {
  if (isConstant(condition)) return condition.constant ? then : other;
  if (then.constant === true && other.constant === false && condition.isFilled) return condition;
  const kinds = new Set([then, other].filter((it) => it.constant !== null).map((it) => it.kind));
  const kind = kinds.size === 1 ? [...kinds][0] : 'unknown';
  const term = call('if', [condition, then, other], kind, !!(then.isFilled && other.isFilled));
  const [first, second] = [casesOf(then), casesOf(other)];
  return first && second ? { ...term, cases: [...first, ...second] } : term;
}
