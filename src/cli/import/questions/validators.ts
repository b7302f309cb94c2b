import { inputTypeOf, validatorType } from '../definition/input-type.js';
import type { Item } from '../definition/items.js';
import { takesSeveral } from '../definition/options.js';
import type { Part } from '../definition/part.js';
import { isTrue, translateComparison } from '../expressions/comparisons.js';
import { quietScope, type Scope } from '../expressions/scope.js';

import { call, comparison, literal, not, type Term } from '../expressions/terms.js';
import { attempt, scopeFor, translate } from '../expressions/translate.js';

import { asPattern } from './patterns.js';
import type { Rules } from './rules.js';

/** Browsers take `a@b`, and SurveyJS wants a dot in the domain. */
export const EMAIL_DOMAIN = '.+@.+\\.[^.]{2,}';
const EMAIL = '[^\\s@]+@[^\\s@]+\\.[^\\s@.]{2,}';
const NUMBER = '[+\\-]?(\\d+[.,]?|\\d*[.,]\\d+)';

const isText = ({ type }: Item): boolean => type === 'text' || type === 'comment';
const isNumberBox = (item: Item): boolean =>
  item.type !== 'comment' && /number|range/.test(inputTypeOf(item));

function between(rules: Rules, value: () => Term, min?: number, max?: number): void {
  if (min !== undefined) rules.validIf(comparison(value(), '>=', literal(min)));
  if (max !== undefined) rules.validIf(comparison(value(), '<=', literal(max)));
}

function numeric(rules: Rules, part: Part): boolean {
  const [min, max] = [part.number('minValue'), part.number('maxValue')];
  if (isText(rules.item) && isNumberBox(rules.item)) {
    rules.limit('min', min);
    rules.limit('max', max);
    return true;
  }
  if (takesSeveral(rules.item)) return false;
  if (isText(rules.item) || (min ?? max) === undefined) rules.match(NUMBER);
  between(rules, () => rules.answer, min, max);
  return true;
}

function text(rules: Rules, part: Part): boolean {
  if (!isText(rules.item)) return false;
  // SurveyJS finds no length in a number.
  const [min, max] = [part.number('minLength'), part.number('maxLength')];
  if (!isNumberBox(rules.item)) {
    rules.limit('minlength', min || undefined);
    rules.limit('maxlength', max || undefined);
  }
  // It looks only at the last character.
  if (part.flag('allowDigits') === false) rules.match('[\\s\\S]*\\D');
  return true;
}

function regex(rules: Rules, part: Part): boolean {
  const source = String(part.get('regex') ?? '');
  const pattern = asPattern(source, !!part.flag('caseInsensitive'), rules.item.type === 'comment');
  if (pattern === undefined)
    part.report('regex', `Browsers can't read it, so it is left out: ${source}`);
  else if (source) rules.match(pattern);
  return !takesSeveral(rules.item);
}

function email(rules: Rules): boolean {
  if (rules.item.type !== 'text' || inputTypeOf(rules.item) !== 'email') rules.match(EMAIL);
  return true;
}

/** `min` would make the field required, and this validator lets a blank pass. */
function answercount(rules: Rules, part: Part): boolean {
  const [min, max] = [part.number('minCount') || undefined, part.number('maxCount') || undefined];
  if (!takesSeveral(rules.item)) return rules.item.type !== 'file';
  const isChoice = rules.item.type !== 'ranking' && rules.item.type !== 'matrix';
  if (isChoice) rules.limit('max', max);
  const count = (): Term => call('count', [rules.answer], 'number', true);
  between(rules, count, min === 1 ? undefined : min, isChoice ? undefined : max);
  return true;
}

/** Unlike `visibleIf`, a validator takes 1 for true. */
function passes(source: string, scope: Scope): Term {
  const term = translate(source, scope);
  return term.kind === 'number'
    ? translateComparison(term, '==', literal(1), scope)
    : isTrue(term, scope);
}

/** SurveyJS runs it on a blank too, which `valid-if` lets pass. So a blank that fails is required. */
function expression(rules: Rules, part: Part): boolean {
  const { item } = rules;
  const source = part.text('expression');
  const valid =
    source && attempt(source, scopeFor(item, part, 'expression', { filled: item }), passes);
  if (!valid) return true;
  rules.validIf(valid);
  const ifBlank = attempt(source, quietScope(item, { blank: item }), passes);
  rules.requireIf(ifBlank && not(ifBlank));
  return true;
}

/** Each gives whether it has a match on this field. */
const VALIDATORS = new Map(
  Object.entries({ numeric, text, regex, email, answercount, expression }),
);

/** `owner` is the field's question, or one around it whose rules the field carries. */
export function addValidators(rules: Rules, owner: Item): void {
  for (const part of owner.part.details('validators')) {
    const type = validatorType(part);
    const isRefusal = (part.text('notificationType') || 'error') === 'error';
    const isForField = owner === rules.item || type === 'expression';
    if (isRefusal && isForField && VALIDATORS.get(type)?.(rules, part))
      rules.say(part.wording('text'));
    else {
      part.skipAll();
      const what = isRefusal
        ? `A "${type}" validator on this question`
        : 'A validator that only warns';
      part.report('', `${what} has no match, and is left out.`);
    }
  }
}
