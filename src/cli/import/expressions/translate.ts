// Turns an expression of SurveyJS's into one of the kit's.
import { parseExpression } from '../../../core/expression/parse.js';
import { MAX_EXPRESSION_LENGTH } from '../../../core/limits.js';
import { shortened, type Part } from '../definition/part.js';
import { CHOICES, type Item } from '../definition/items.js';
import { translateArithmetic } from './arithmetic.js';
import { hasValue, isTrue, isTruthy, translateComparison } from './comparisons.js';
import { translateCall } from './functions.js';
import { lookUp } from './lookup.js';
import { TESTS } from './loose.js';
import { parse, Untranslatable, type Syntax } from './parse.js';
import { OVER_ROWS, translateOverRows } from './rows.js';
import type { Scope } from './scope.js';
import { and, call, choose, isConstant, list, literal, not, or, type Term } from './terms.js';
import { readVariable } from './variables.js';

/** An answer as the user sees it: a choice's label in place of its value. */
export function displayed(name: string, scope: Scope): Term {
  const term = readVariable(name, scope, translate);
  const found = isConstant(term) ? undefined : lookUp(name, scope);
  const type = found && !found.isComment && found.rest[0] !== 'length' ? found.items[0].type : '';
  const hasLabels = CHOICES.has(type) || /^(boolean|matrix|rating)$/.test(type);
  const isName = !term.code.replace(/`.*?`|\[.*?]/gs, '').includes('(');
  return hasLabels && isName ? call('label', [term], 'text') : term;
}

function ofCall(name: string, inputs: Syntax[], scope: Scope): Term {
  if (OVER_ROWS.test(name)) return translateOverRows(name, inputs, scope, translate);
  const [first, second] = inputs;
  if (first?.kind === 'value' && !second) {
    if (name === 'displayValue') return displayed(String(first.value), scope);
    if (name === 'getComment') return readVariable(`${first.value}-Comment`, scope, translate);
  }
  return translateCall(
    name,
    inputs.map((input) => translate(input, scope)),
    scope,
  );
}

/** Of anything but two tests, `and` and `or` give the side that decides. */
function ofJunction(left: Term, word: string, right: Term, scope: Scope): Term {
  const isTest = ({ kind, cases, constant }: Term): boolean =>
    constant === null ||
    (cases?.every(({ theirs }) => typeof theirs === 'boolean') ?? /boolean|unknown/.test(kind));
  const [first, second] = [isTruthy(left, scope), isTruthy(right, scope)];
  if (word === 'and')
    return isTest(right) ? and(first, second) : choose(first, right, literal(false));
  return isTest(left) && isTest(right) ? or(first, second) : choose(first, left, right);
}

function ofSyntax(syntax: Syntax, scope: Scope): Term {
  switch (syntax.kind) {
    case 'value':
      return literal(syntax.value);
    case 'variable':
      return readVariable(syntax.name, scope, translate);
    case 'list':
      return list(syntax.items.map((item) => translate(item, scope)));
    case 'call':
      return ofCall(syntax.name, syntax.inputs, scope);
    case 'unary': {
      const inner = translate(syntax.inner, scope);
      if (syntax.operator === 'not') return not(isTruthy(inner, scope));
      return syntax.operator === 'empty' ? not(hasValue(inner, scope)) : hasValue(inner, scope);
    }
    case 'binary': {
      const { operator } = syntax;
      const [left, right] = [translate(syntax.left, scope), translate(syntax.right, scope)];
      if (operator === 'and' || operator === 'or') return ofJunction(left, operator, right, scope);
      const ofSides = operator in TESTS ? translateComparison : translateArithmetic;
      return ofSides(left, operator, right, scope);
    }
  }
}

const tooLong = (): Untranslatable => new Untranslatable('It would be too long or too deep.');

/** Throws `Untranslatable`. */
export function translate(source: string | Syntax, scope: Scope): Term {
  const term = ofSyntax(typeof source === 'string' ? parse(source) : source, scope);
  if (term.code.length > MAX_EXPRESSION_LENGTH) throw tooLong();
  return term;
}

const translateCondition = (source: string, scope: Scope): Term =>
  isTrue(translate(source, scope), scope);

export function isWithinLimits({ code }: Term): boolean {
  try {
    parseExpression(code);
    return true;
  } catch {
    return false;
  }
}

/** A scope whose warnings are about one property. */
export const scopeFor = (
  item: Item,
  part: Part,
  property: string,
  facts?: Partial<Scope>,
): Scope => ({
  item,
  warn: (message) => part.report(property, message),
  note: (message) => part.note(`In ${property}, ${message}`),
  ...facts,
});

/** Gives nothing if `source` can't be carried over, and says why. */
export function attempt(source: string, scope: Scope, read = translateCondition): Term | undefined {
  // Its warnings would mislead if it fails further on.
  const warnings: string[] = [];
  try {
    const term = read(source, { ...scope, warn: (message) => warnings.push(message) });
    if (!isWithinLimits(term)) throw tooLong();
    for (const warning of warnings) scope.warn(warning);
    return term;
  } catch (error) {
    if (!(error instanceof Untranslatable)) throw error;
    scope.warn(`${error.message} It is left out: ${shortened(source, 1000)}`);
    return undefined;
  }
}

/** A property that holds a condition, if it has one that can be carried over. */
export function conditionOf(
  item: Item,
  property: string,
  part = item.part,
  facts?: Partial<Scope>,
): Term | undefined {
  const source = part.text(property);
  return source ? attempt(source, scopeFor(item, part, property, facts)) : undefined;
}

/** The same for a property that holds a value's expression. */
export function expressionOf(item: Item, property: string): Term | undefined {
  const source = item.part.text(property);
  return source ? attempt(source, scopeFor(item, item.part, property), translate) : undefined;
}
