import { keyOf } from '../../../core/names.js';
import { isBlank, isText } from '../../../core/values.js';
import { constantOf } from '../../claims/claim.js';
import { comparisonsIn, type Comparison } from '../form/comparisons.js';
import { quoted, type Rule } from './rule.js';

/** What to write in its place, if it compares a list with one value. */
function fixFor({ symbol, path, answer, other, otherAnswer }: Comparison): string | undefined {
  if (symbol === 'in') return undefined;
  const name = keyOf(path);
  const among = symbol === '==' ? 'in' : 'not in';
  const { value } = constantOf(other) ?? {};
  if (answer.isList === false)
    return Array.isArray(value) && value.length ? `${name} ${among} […]` : undefined;
  if (!answer.isList) return undefined;
  if (other.kind === 'name')
    return otherAnswer.isList === false ? `${keyOf(other.path)} ${among} ${name}` : undefined;
  if (typeof value === 'number')
    return answer.options?.has(`${value}`)
      ? `${value} ${among} ${name}`
      : `${name}.length ${symbol} ${value}`;
  return isText(value) && !isBlank(value) ? `'${value}' ${among} ${name}` : undefined;
}

export const listComparison: Rule = {
  name: 'list-comparison',
  severity: 'error',
  *find(page) {
    for (const formula of page.formulas)
      for (const comparison of comparisonsIn(formula, page.answersOf(formula.form))) {
        const fix = fixFor(comparison);
        if (!fix) continue;
        const { path, answer } = comparison;
        const kinds = answer.isList
          ? 'a list, which never equals one value'
          : 'one value, which never equals a list';
        const message = `${quoted(keyOf(path))} is ${kinds}. Write ${quoted(fix)}.`;
        yield { at: formula.spanOfName(path), message };
      }
  },
};
