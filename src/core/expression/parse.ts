import { MAX_EXPRESSION_DEPTH, MAX_EXPRESSION_LENGTH, overLimit } from '../limits.js';
import { own } from '../values.js';
import type { Call, Expression, Syntax } from './syntax.js';
import { Tokens } from './tokens.js';

const CONSTANTS = { true: true, false: false, null: null };
const ORDERING = /^[<>]/;

/** Binary operators, from the loosest to the tightest. */
const LEVELS = [
  ['or'],
  ['and'],
  ['==', '!=', '<', '<=', '>', '>=', 'in', 'not'],
  ['+', '-'],
  ['*', '/'],
];

/** `not` takes a whole comparison, so `not plan == 'team'` means what it says. */
const NOT_LEVEL = 2;

/** Throws a `SyntaxError` that gives the position, counted from 1, or a `RangeError` at a limit. */
export function parseExpression(source: string): Expression {
  if (source.length > MAX_EXPRESSION_LENGTH)
    throw overLimit('The expression', `${MAX_EXPRESSION_LENGTH} characters`);
  const tokens = new Tokens(source);
  const calls: Call[] = [];
  let depth = 0;
  let hasLoop = false;

  function nested<Result>(read: () => Result): Result {
    if (++depth > MAX_EXPRESSION_DEPTH)
      throw overLimit('The expression', `${MAX_EXPRESSION_DEPTH} levels deep`);
    const inner = read();
    depth--;
    return inner;
  }

  /** `for` is a word of the language only after a value, so a field may have that name. */
  function loopsOver(each: Syntax): Syntax {
    if (!tokens.accept('for')) return each;
    hasLoop = true;
    const rows = tokens.path ?? tokens.unexpected();
    tokens.advance();
    return nested(() => loopsOver({ kind: 'loop', each, rows }));
  }

  const whole = (): Syntax => loopsOver(binary(0));

  function binary(level: number): Syntax {
    if (level === LEVELS.length) return operand();
    let left = binary(level + 1);
    while (LEVELS[level]!.includes(tokens.operator)) {
      const isNegated = tokens.operator === 'not';
      if (isNegated && !/^(in|IN)$/.test(tokens.following)) tokens.unexpected();
      if (isNegated) tokens.advance();
      const symbol = tokens.operator;
      tokens.advance();
      left = { kind: 'operation', symbol, left, right: binary(level + 1) };
      if (isNegated) left = { kind: 'not', inner: left };
      // `1 < age < 5` would compare true or false with 5, and so always hold.
      if (ORDERING.test(symbol) && ORDERING.test(tokens.operator)) tokens.unexpected();
    }
    return left;
  }

  function itemsUpTo(end: string): Syntax[] {
    const items: Syntax[] = [];
    while (!tokens.accept(end)) {
      if (items.length && !tokens.accept(',')) tokens.unexpected();
      items.push(nested(whole));
    }
    return items;
  }

  function operand(): Syntax {
    if (tokens.acceptNot()) return { kind: 'not', inner: nested(() => binary(NOT_LEVEL)) };
    if (tokens.accept('-')) {
      const right = nested(operand);
      return { kind: 'operation', symbol: '-', left: { kind: 'value', value: 0 }, right };
    }
    if (tokens.accept('(')) {
      const inner = nested(whole);
      return tokens.accept(')') ? inner : tokens.unexpected();
    }
    if (tokens.accept('[')) {
      const items = itemsUpTo(']');
      return items.length === 1 && items[0]!.kind === 'loop' ? items[0]! : { kind: 'list', items };
    }
    const { literal, name, path, position } = tokens;
    if (literal === undefined && !name) tokens.unexpected();
    tokens.advance();
    const value = literal ?? own(CONSTANTS, name!);
    if (value !== undefined) return { kind: 'value', value };
    if (!tokens.accept('(')) return { kind: 'name', path: path! };
    const call: Call = { kind: 'call', name: name!, inputs: itemsUpTo(')'), position };
    calls.push(call);
    return call;
  }

  const syntax = whole();
  if (!tokens.accept('')) tokens.unexpected();
  return { syntax, calls, hasLoop };
}
