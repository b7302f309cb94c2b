import { OPERATORS } from '../../../core/expression/operators.js';
import { parseJson } from '../../../core/json.js';
import { keyOf } from '../../../core/names.js';
import { isBlank, isText, toList, toText } from '../../../core/values.js';
import { constantOf } from '../../claims/claim.js';
import { FEW_OPTIONS, hasOption } from '../../claims/has-option.js';
import { comparisonsIn, type Comparison } from '../form/comparisons.js';
import { named } from '../markup/tag.js';
import type { Page } from '../page.js';
import { didYouMean, listed, quoted, type Fault, type Rule } from './rule.js';

type Options = ReadonlySet<unknown>;

/** The values in a comparison that each have to be an option's. */
function valuesIn({ symbol, answer, isOnLeft, other }: Comparison): unknown[] {
  const { value } = constantOf(other) ?? {};
  const isList = Array.isArray(value);
  if (symbol !== 'in') return isList === !!answer.isList ? toList(value) : [];
  if (isOnLeft) return isList && !answer.isList ? value : [];
  if (isList) return [];
  // In one answer, `in` looks for a piece of its text.
  const isPiece = (option: unknown): unknown => OPERATORS.in(value, option);
  const mayBePiece = (options: Options): boolean =>
    options.size > FEW_OPTIONS || [...options].some(isPiece);
  return answer.isList || !mayBePiece(answer.options!) ? [value] : [];
}

const isMissing = (options: Options, value: unknown): boolean =>
  !isBlank(value) && value !== false && !hasOption(options, value);

function describe(page: Page, name: string, options: Options, value: unknown): string {
  if (options.has(true))
    return `${quoted(name)} is a checkbox, so it is true or false. Write ${quoted(name)} or ${quoted(`not ${name}`)}.`;
  const meant = isText(value) && page.nearest(value, () => Array.from(options, toText));
  const fix = meant ? didYouMean(meant) : `Use ${listed(shown(options))}.`;
  return `${quoted(name)} has no option with the value ${quoted(value)}. ${fix}`;
}

function* shown(options: Options): Iterable<unknown> {
  for (const option of options) if (option !== '') yield isText(option) ? `'${option}'` : option;
}

function* inFormulas(page: Page): Iterable<Fault> {
  for (const formula of page.formulas)
    for (const comparison of comparisonsIn(formula, page.answersOf(formula.form))) {
      const { path, answer, isOnLeft } = comparison;
      const { options } = answer;
      if (!options?.size) continue;
      for (const value of valuesIn(comparison).filter((it) => isMissing(options, it))) {
        const at = formula.spanOfValue(value, isOnLeft ? path : undefined);
        yield { at, message: describe(page, keyOf(path), options, value) };
      }
    }
}

function* inDefaults(page: Page): Iterable<Fault> {
  for (const tag of page.kitTags.filter(named('wf-choice'))) {
    const attribute = tag.attributes.get('value');
    const values = attribute && page.answersOf(page.formOf(tag)!).optionsOf(tag);
    if (!attribute || !values) continue;
    const options = new Set(values);
    const list = parseJson(attribute.value);
    const defaults =
      Array.isArray(list) && !options.has(attribute.value) ? list : [attribute.value];
    for (const value of defaults.filter((it) => isMissing(options, it))) {
      const message = describe(page, tag.get('name') ?? tag.name, options, value);
      yield { at: attribute.spanOf(), message };
    }
  }
}

export const unknownOption: Rule = {
  name: 'unknown-option',
  severity: 'error',
  *find(page) {
    yield* inFormulas(page);
    yield* inDefaults(page);
  },
};
