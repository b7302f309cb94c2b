// Turns an expression into a function that gives its value.
import type { Path } from '../names.js';
import { isBlank, isText } from '../values.js';
import { isTruthy, OPERATORS } from './operators.js';
import type { Loop, Syntax } from './syntax.js';

/** `rank` is passed on to the names: see `isOnPath`. */
export type Evaluate = (rank?: number) => unknown;

/** What an expression's names stand for. @sealed */
export interface Scope {
  /** `isCounted` says that of a repeat, only the number of rows matters. */
  name(path: Path, isCounted?: boolean): Evaluate;
  /** The labels of the options that are chosen in that field. */
  labels(path: Path): Evaluate;
  /** The list of a loop's values. */
  loop(loop: Loop): Evaluate;
  /** Gives the day, as `YYYY-MM-DD`. */
  today(): () => string;
  functionNamed(name: string): FunctionDefinition | undefined;
  warn(message: string): void;
}

/** A function that expressions may call. @sealed */
export interface FunctionDefinition {
  /** The fewest arguments, and the most. */
  takes: [fewest: number, most: number];
  /** Its argument is a field's name, and no value. */
  takesName?: boolean;
  /** It is asked once for each call, and may ask `scope` for what that call depends on. */
  compile(inputs: Syntax[], scope: Scope): Evaluate;
}

const isListAndText = (list: unknown, text: unknown): boolean =>
  Array.isArray(list) && isText(text) && !isBlank(text);

function compileOperation(symbol: string, left: Evaluate, right: Evaluate, scope: Scope): Evaluate {
  if (symbol === 'and' || symbol === 'or')
    return (rank) => {
      const first = left(rank);
      return isTruthy(first) === (symbol === 'or') ? first : right(rank);
    };
  const operator = OPERATORS[symbol]!;
  const isEquality = symbol === '==' || symbol === '!=';
  return (rank) => {
    const first = left(rank);
    const second = right(rank);
    if (isEquality && (isListAndText(first, second) || isListAndText(second, first)))
      scope.warn(`compares a list with text by ${symbol}. Use in, as in "'ham' in toppings"`);
    return operator(first, second);
  };
}

/** Each of its calls has to have passed `checkCall`. */
export function compile(syntax: Syntax, scope: Scope): Evaluate {
  switch (syntax.kind) {
    case 'value':
      return () => syntax.value;
    case 'name':
      return scope.name(syntax.path);
    case 'list': {
      const items = syntax.items.map((item) => compile(item, scope));
      return (rank) => items.map((item) => item(rank));
    }
    case 'not': {
      const inner = compile(syntax.inner, scope);
      return (rank) => !isTruthy(inner(rank));
    }
    case 'operation': {
      const left = compile(syntax.left, scope);
      return compileOperation(syntax.symbol, left, compile(syntax.right, scope), scope);
    }
    case 'call':
      return scope.functionNamed(syntax.name)!.compile(syntax.inputs, scope);
    case 'loop':
      return scope.loop(syntax);
  }
}
