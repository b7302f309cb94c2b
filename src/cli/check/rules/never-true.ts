import { all, testsIn } from '../../claims/claim.js';
import { canHold, type Narrow } from '../../claims/trying-values.js';
import type { Formula } from '../form/formulas.js';
import type { Gates } from '../form/gates.js';
import { rangeOf } from '../form/limits.js';
import { stepOf, workflowOf } from '../form/steps.js';
import type { FormClaim, FormTerm } from '../form/terms.js';
import type { Rule } from './rule.js';

/** The conditions around it that read what it reads. */
function claimsAround({ tag, attribute }: Formula, claim: FormClaim, gates: Gates): FormClaim[] {
  const around =
    attribute === 'show-if'
      ? [...gates.endingsBefore(tag), ...gates.of(tag.parent)]
      : gates.of(tag);
  const keys = new Set(testsIn(claim).map(({ term }) => term.key));
  return around
    .filter(({ onlyDisables }) => !onlyDisables)
    .map((gate) => gate.claim)
    .filter((other) => testsIn(other).some(({ term }) => keys.has(term.key)));
}

/** A number that an earlier step has checked is within its limits. */
function withinLimits({ tag, form }: Formula): Narrow<FormTerm> {
  const step = stepOf(tag);
  const isChecked = step && !workflowOf(step)?.mayHave('navigation');
  return ({ found }, values) => {
    const [field, another] = found?.name.tags ?? [];
    if (!isChecked || !field || another || found!.rest.length) return values;
    const [min, max] = rangeOf(field);
    const hasLimit = isFinite(min) || isFinite(max);
    if (!hasLimit || min > max || !(form.steps.distance(step, field) < 0)) return values;
    const isWithin = (value: unknown): boolean =>
      typeof value === 'number' && value >= min && value <= max;
    return [null, ...[min, max].filter(isFinite), ...values.filter(isWithin)];
  };
}

function reasonFor(formula: Formula, gates: Gates): string | undefined {
  const claim = gates.claimOf(formula);
  if (canHold(claim) === false) {
    if (!testsIn(claim).length)
      return 'It is false whatever the answers. Name a field in it, with no quotes, or remove it.';
    const hasAnd = formula.uses.some(({ syntax }) => 'symbol' in syntax && syntax.symbol === 'and');
    return hasAnd
      ? 'No answer meets all its parts. Did you mean "or"?'
      : 'No answer meets it. Check the value.';
  }
  if (formula.form.isTangled) return undefined;
  if (formula.attribute !== 'valid-if' && canHold(claim, withinLimits(formula)) === false)
    return "The field's min or max refuses every such answer. Change one or the other.";
  const around = claimsAround(formula, claim, gates);
  const isContrary = around.length && canHold(all([claim, ...around])) === false;
  if (!isContrary || canHold(all(around)) === false) return undefined;
  return 'It contradicts a condition that leads here. Change one, or move the element.';
}

export const neverTrue: Rule = {
  name: 'never-true',
  severity: 'warning',
  yieldsTo: ['bad-expression', 'unknown-name', 'unknown-option', 'list-comparison'],
  *find(page) {
    for (const formula of page.formulas) {
      if (!formula.attribute.endsWith('-if')) continue;
      const reason = reasonFor(formula, page.gatesOf(formula.form));
      if (reason)
        yield { at: formula.spanOf(), message: `${formula.attribute} can never hold. ${reason}` };
    }
  },
};
