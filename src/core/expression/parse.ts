import { MAX_EXPRESSION_DEPTH, MAX_EXPRESSION_LENGTH, overLimit } from '../limits.js';
import { parseName, type Path } from '../names.js';
import { own } from '../values.js';
import { isTruthy, LEVELS, subtract, type Operator } from './operators.js';

/** Gives the value of the expression's name at that index of `names`. */
export type Reader = (index: number) => unknown;
type Evaluate = (read: Reader) => unknown;

export interface Expression {
  /** Known before evaluating, so that a change re-evaluates only what depends on it. */
  names: Path[];
  evaluate: Evaluate;
}

const LETTER = '[\\p{L}\\p{M}\\p{N}_$]';
const TOKEN = new RegExp(
  [
    `((?:\\d*\\.)?\\d+)(?!${LETTER})`,
    `('(?:\\\\.|[^\\\\'])*'|"(?:\\\\.|[^\\\\"])*")`,
    `(?:in|and|or|not)(?!${LETTER}|[-.:])`,
    `(${LETTER}(?:[-.:]?${LETTER}|\\[[^[\\]]*\\])*)`,
    '[=!<>]=|&&|\\|\\||\\S|$',
  ].join('|'),
  'gu',
);
const CONSTANTS = { true: true, false: false, null: null };
const ORDERING = /^[<>]/;

/** `not` takes a whole comparison, so `not plan == 'team'` means what it says. */
const NOT_LEVEL = 2;

/** Throws a `SyntaxError` that gives the position, counted from 1, or a `RangeError` at a limit. */
export function parseExpression(source: string): Expression {
  if (source.length > MAX_EXPRESSION_LENGTH)
    throw overLimit('The expression', `${MAX_EXPRESSION_LENGTH} characters`);
  const tokens = [...source.matchAll(TOKEN)];
  const names: Path[] = [];
  let position = 0;
  let depth = 0;

  const peek = (): string => tokens[position]![0];
  const accept = (text: string): boolean => peek() === text && ++position > 0;
  const unexpected = (): never => {
    const found = peek() ? `"${peek()}"` : 'end';
    throw new SyntaxError(`Unexpected ${found} at position ${tokens[position]!.index + 1}`);
  };

  function nested(level: number): Evaluate {
    if (++depth > MAX_EXPRESSION_DEPTH)
      throw overLimit('The expression', `${MAX_EXPRESSION_DEPTH} levels deep`);
    const inner = binary(level);
    depth--;
    return inner;
  }

  function binary(level: number): Evaluate {
    if (level === LEVELS.length) return operand();
    let result = binary(level + 1);
    for (let apply; (apply = own(LEVELS[level], peek()) as Operator | undefined);) {
      const symbol = tokens[position++]![0];
      const [left, operator, right] = [result, apply, binary(level + 1)];
      // `1 < age < 5` would compare true or false with 5, and so always hold.
      if (ORDERING.test(symbol) && ORDERING.test(peek())) unexpected();
      result = (read) => operator(left(read), right(read));
    }
    return result;
  }

  function operand(): Evaluate {
    if (accept('!') || accept('not')) {
      const inner = nested(NOT_LEVEL);
      return (read) => !isTruthy(inner(read));
    }
    if (accept('-')) {
      const inner = nested(LEVELS.length);
      return (read) => subtract(0, inner(read));
    }
    if (accept('(')) {
      const inner = nested(0);
      return accept(')') ? inner : unexpected();
    }
    if (accept('[')) {
      const items: Evaluate[] = [];
      while (!accept(']')) {
        if (items.length && !accept(',')) unexpected();
        items.push(nested(0));
      }
      return (read) => items.map((item) => item(read));
    }
    const [, number, quoted, name] = tokens[position]!;
    if (!(number ?? quoted ?? name)) unexpected();
    position++;
    const literal = number
      ? +number
      : quoted
        ? quoted.slice(1, -1).replace(/\\(['"\\])/g, '$1')
        : own(CONSTANTS, name!);
    if (literal !== undefined) return () => literal;
    const index = names.push(parseName(name!)) - 1;
    return (read) => read(index);
  }

  const evaluate = binary(0);
  if (peek()) unexpected();
  return { names, evaluate };
}
