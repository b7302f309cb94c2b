import { checkCall } from '../../../core/expression/functions/definition.js';
import { BUILT_IN } from '../../../core/expression/functions/index.js';
import type { Call } from '../../../core/expression/syntax.js';
import { nearest } from '../../nearest.js';
import type { Formula } from '../form/formulas.js';
import type { Page } from '../page.js';
import { didYouMean, quoted, type Fault, type Rule } from './rule.js';

const DEFINES = /defineFunction/;

function syntaxFault(formula: Formula, { message }: Error): Fault {
  const { attribute, source } = formula;
  const [where = '', token = '', position] =
    /^Unexpected (?:"([^]*)"|end) at position (\d+)/.exec(message) ?? [];
  if (!where) return { at: formula.spanOf(), message: `${message}. Split it with a <wf-output>.` };
  const from = token ? +position - 1 : Math.max(source.trimEnd().length - 1, 0);
  const fix = message.slice(where.length + 2) || fixFor(token);
  const fault = token ? `has an unexpected ${quoted(token)}` : 'ends too soon';
  return {
    at: formula.spanOf(from, from + (token.length || 1)),
    message: `${attribute} ${fault}. ${fix}.`,
  };
}

function fixFor(token: string): string {
  if (!token) return 'Add the value or the bracket that is missing';
  if (/^['"]$/.test(token)) return 'Close the quote';
  if (/^[<>]/.test(token)) return 'Compare two values at a time, as in "1 < age and age < 5"';
  if (/^[{}]$/.test(token)) return 'Write names without braces';
  if (/^[&|]$/.test(token)) return 'Use "and" or "or"';
  if (token === '?') return 'Use if(test, then, else)';
  const isValue = /^[\p{L}\p{N}'"]/u.test(token) && !/^(and|or|in|not)$/.test(token);
  return isValue
    ? 'Put an operator before it, or quotes around text'
    : 'Remove it, or add what it lacks';
}

/** A script may define any function, so only a slip of the fingers tells: `tax` is no `max`. */
function builtInLike(name: string): string | undefined {
  const lower = name.toLowerCase();
  const letters = (word: string): string => [...word].sort().join('');
  const like = Object.keys(BUILT_IN).filter(
    (other) =>
      other[0] === lower[0] &&
      (name.length > 3 || other.length !== 3 || letters(other) === letters(lower)),
  );
  return nearest(name, like, 1);
}

function callFault(page: Page, formula: Formula, call: Call): Fault | undefined {
  const { name, position } = call;
  if (page.scripts.has(DEFINES) && page.scripts.mentions(name)) return undefined;
  const at = formula.spanOf(position - 1, position - 1 + name.length);
  if (!Object.hasOwn(BUILT_IN, name)) {
    const meant = builtInLike(name);
    const isAfterMinus = /.-\w+$/.test(name) && Object.hasOwn(BUILT_IN, name.split('-').at(-1)!);
    if (!meant && !isAfterMinus) return undefined;
    const fix = meant ? didYouMean(meant) : 'Put spaces around a minus.';
    return { at, message: `There is no function ${quoted(name)}. ${fix}` };
  }
  try {
    return void checkCall(call, BUILT_IN[name]);
  } catch (fault) {
    return { at, message: `${(fault as Error).message}.` };
  }
}

export const badExpression: Rule = {
  name: 'bad-expression',
  severity: 'error',
  *find(page) {
    for (const formula of page.formulas) {
      if (formula.mistake) yield syntaxFault(formula, formula.mistake);
      for (const call of formula.expression?.calls ?? []) {
        const fault = callFault(page, formula, call);
        if (fault) yield fault;
      }
    }
  },
};
