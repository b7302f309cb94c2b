// What the operators and the built-in functions give, for inputs of known types.
import { toNumber } from '../../core/expression/operators.js';
import type { Syntax } from '../../core/expression/syntax.js';
import { isBlank, isText } from '../../core/values.js';
import * as types from './type.js';
import { isAbsent, listOf, union, wordOf, type Type, type Variant } from './type.js';

const { BOOLEAN, NULL, NUMBER, STRING, UNKNOWN } = types;
const NUMBER_OR_NULL = union(NUMBER, NULL);
const STRING_OR_NULL = union(STRING, NULL);

const isNumeric = (variant: Variant): boolean =>
  variant.kind === 'literal' && isText(variant.value)
    ? !isNaN(toNumber(variant.value)) && !variant.value.endsWith(' ')
    : /^(number|boolean|null|undefined)$/.test(wordOf(variant));

function holdsOnlyNumbers(variant: Variant): boolean {
  if (variant.kind === 'list') return variant.item.every(holdsOnlyNumbers);
  if (variant.kind !== 'object') return isNumeric(variant);
  return !variant.isOpen && variant.members.every(({ type }) => type.every(holdsOnlyNumbers));
}

const isSum = (syntax: Syntax): syntax is Syntax & { kind: 'operation' } =>
  syntax.kind === 'operation' && syntax.symbol === '+';

const textIn = (syntax: Syntax): string | undefined =>
  syntax.kind === 'value' && isText(syntax.value) ? syntax.value : undefined;

/** It has a sign that no number has, so nothing that it is joined to reads as one. */
const hasWord = (syntax: Syntax): boolean =>
  isSum(syntax)
    ? hasWord(syntax.left) || hasWord(syntax.right)
    : /[\p{L},:/]/u.test(textIn(syntax) ?? '');

const endsInSpace = (syntax: Syntax): boolean =>
  isSum(syntax) ? textIn(syntax.right) === ' ' : !!textIn(syntax)?.endsWith(' ');

/** `+` adds what reads as numbers, and joins the rest. */
function typeOfSum(syntax: Syntax & { kind: 'operation' }, sides: Type): Type {
  if (hasWord(syntax) || endsInSpace(syntax) || endsInSpace(syntax.left)) return STRING;
  return sides.every(isNumeric) ? NUMBER_OR_NULL : union(NUMBER, STRING);
}

const isNeverTrue = (variant: Variant): boolean =>
  isAbsent(variant) || (variant.kind === 'literal' && (!variant.value || isBlank(variant.value)));

const isAlwaysTrue = (variant: Variant): boolean =>
  variant.kind === 'literal' && !isNeverTrue(variant);

export function typeOfOperation(
  syntax: Syntax & { kind: 'operation' },
  left: Type,
  right: Type,
): Type {
  switch (syntax.symbol) {
    case 'or':
      return union(
        left.filter((it) => !isNeverTrue(it)),
        right,
      );
    case 'and':
      return union(
        left.filter((it) => !isAlwaysTrue(it)),
        right,
      );
    case '+':
      return typeOfSum(syntax, union(left, right));
    case '-':
    case '*':
    case '/':
      return NUMBER_OR_NULL;
    default:
      return BOOLEAN;
  }
}

/** A list stays one. */
function asText(variant: Variant): Type {
  if (variant.kind === 'list') return listOf(union(variant.item.map(asText)));
  return wordOf(variant) === 'unknown' ? UNKNOWN : STRING;
}

/** A field with no options gives its value. */
function asLabel(variant: Variant): Type {
  if (variant.kind === 'list') return listOf(union(variant.item.map(asLabel)));
  if (variant.kind === 'object') return UNKNOWN;
  if (variant.kind === 'literal') return STRING;
  if (variant.word === 'boolean') return STRING_OR_NULL;
  return variant.word === 'number' ? union(NUMBER, STRING) : [variant];
}

type Result = (inputs: Type[]) => Type;

const RESULTS: [names: string, result: Result][] = [
  ['sum avg round floor ceil abs age days', () => NUMBER_OR_NULL],
  ['count words', () => NUMBER],
  ['any all answered matches', () => BOOLEAN],
  ['today', () => STRING],
  ['join addDays addMonths addYears', () => STRING_OR_NULL],
  ['if', (inputs) => union(inputs.slice(1))],
  ['lower upper trim', ([input]) => union(input!.map(asText))],
  ['label', ([input]) => union(input!.map(asLabel), NULL)],
  // Where there is no number, these take a date or a time.
  [
    'min max',
    (inputs) => union(NUMBER_OR_NULL, union(inputs).every(holdsOnlyNumbers) ? [] : STRING),
  ],
];

/** The author's own functions are not among them. */
export const FUNCTIONS = new Map(
  RESULTS.flatMap(([names, result]) => names.split(' ').map((name) => [name, result] as const)),
);
