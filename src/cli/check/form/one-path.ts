// Whether two tags are certain to be on one path for some answers.
import { isText } from '../../../core/values.js';
import { all, testsIn } from '../../claims/claim.js';
import { canHold } from '../../claims/trying-values.js';
import type { Tag } from '../markup/tag.js';
import { partsOf, typeOf } from './fields.js';
import type { Gate, Gates } from './gates.js';
import { rangeOf } from './limits.js';
import type { FormClaim, FormTerm } from './terms.js';

const MOST_TERMS = 12;
const MOST_PARTS = 200;

/** Whether the user may give it any value that it offers. */
function isFree(tag: Tag): boolean {
  const rules = ['readonly', 'valid-if', 'validator', 'pattern', 'live-min', 'live-max', 'step'];
  if (tag.isComponent || tag.mayHave(...rules) || tag.children.length > MOST_PARTS) return false;
  return !partsOf(tag).some((part) => part.mayHave('show-if', 'disabled-if', 'disabled'));
}

/** Those of `values` that a user could give. A blank is left out, as the field may be required. */
function realValues({ found, answer }: FormTerm, values: unknown[]): unknown[] {
  const [tag] = found!.name.tags;
  if (answer.options) return values.filter((value) => value !== null && value !== '');
  if (typeOf(tag) === 'text') return values.filter((value) => isText(value) && value);
  if (typeOf(tag) !== 'number') return [];
  const [min, max] = rangeOf(tag);
  return values.filter((value) => Number.isInteger(value) && +value! >= min && +value! <= max);
}

/** Adds that each field which the gates read is on the path. Gives nothing if one isn't free. */
function withTheirFields(start: Gate[], gates: Gates): FormClaim | undefined {
  const needed = new Set(start);
  const seen = new Set<string>();
  for (const { claim } of needed)
    for (const { term } of testsIn(claim)) {
      if (seen.has(term.key)) continue;
      const { found, answer } = term;
      if (seen.add(term.key).size > MOST_TERMS || answer.isList !== false) return undefined;
      if (!found || found.rest.length || !found.name.tags.every(isFree)) return undefined;
      for (const gate of found.name.tags.flatMap((tag) => gates.of(tag))) needed.add(gate);
    }
  return all(Array.from(needed, ({ claim }) => claim));
}

const implies = (gates: Gate[], others: Gate[]): boolean =>
  others.every(({ key }) => gates.some((gate) => gate.key === key));

export function areOnOnePath(first: Tag, second: Tag, gates: Gates): boolean {
  const [ofFirst, ofSecond] = [gates.of(first), gates.of(second)];
  const both = [...ofFirst, ...ofSecond];
  if (canHold(all(both.map(({ claim }) => claim))) === false) return false;
  if (implies(ofFirst, ofSecond) || implies(ofSecond, ofFirst)) return true;
  const claim = withTheirFields(both, gates);
  return !!claim && canHold(claim, realValues) === true;
}
