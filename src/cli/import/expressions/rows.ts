// `sumInArray` and its kin, which work on one question in every row of a table.
import { REPEATS, type Item } from '../definition/items.js';
import { answerOf } from './answers.js';
import { asNumber } from './arithmetic.js';
import { hasValue, isTruthy } from './comparisons.js';
import { lookUp } from './lookup.js';
import { Untranslatable, type Syntax } from './parse.js';
import type { Scope } from './scope.js';
import {
  and,
  atom,
  BLANK,
  call,
  choose,
  literal,
  otherwise,
  TRUE,
  within,
  LEVEL,
  type Term,
} from './terms.js';

export const OVER_ROWS = /^(sum|avg|min|max|count)InArray$/;

type Read = (syntax: Syntax | string, scope: Scope) => Term;

const textOf = (syntax?: Syntax): string | undefined =>
  syntax?.kind === 'value' && typeof syntax.value === 'string' ? syntax.value : undefined;

export function translateOverRows(name: string, inputs: Syntax[], scope: Scope, read: Read): Term {
  const [table, column, condition] = inputs;
  const action = name.replace('InArray', '');
  const found = table?.kind === 'variable' ? lookUp(table.name, scope) : undefined;
  const [item] = found?.items ?? [];
  const key = textOf(column);
  const isOtherColumn = /^[^{]+$/.test(textOf(condition) ?? '');
  if (
    !found ||
    !key ||
    isOtherColumn ||
    !(REPEATS.has(item.type) || item.type === 'matrixdropdown')
  )
    throw new Untranslatable(`${name}() has a match only for a table, a column and a condition.`);
  scope.reads?.add(item);
  if (scope.isUnasked?.(item)) return /min|max/.test(action) ? BLANK : literal(0);

  function inRow(row: Item): Term {
    const inner = { ...scope, row };
    const cell = read({ kind: 'variable', name: key! }, inner);
    const test = condition ? isTruthy(read(textOf(condition) ?? condition, inner), inner) : TRUE;
    if (action === 'count') return and(hasValue(cell, inner), test);
    return choose(test, asNumber(cell, inner), BLANK);
  }

  const values = REPEATS.has(item.type)
    ? [atom(`${within(inRow(item), LEVEL.or)} for ${answerOf(found).code}`, 'list')]
    : item.children.map(inRow);
  const result = call(action, values.length ? values : [BLANK], 'number', /sum|count/.test(action));
  return action === 'avg' ? otherwise(result, literal(0)) : result;
}
