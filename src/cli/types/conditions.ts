// Whether two fields can be on the path together. Where that can't be told, they can.
import type { Syntax } from '../../core/expression/syntax.js';
import { all, claimOf, spell, type Term } from '../claims/claim.js';
import { canHold } from '../claims/trying-values.js';

/** Something that may take a field off the path. Fields under the same one share the object. */
export interface Condition {
  /** What is true while it lets the field be, if an expression can say that. */
  holds?: Syntax | undefined;
  /** The first parts of the names that it depends on. */
  reads: string[];
}

export type Conditions = readonly Condition[];

/** Whether `needed` hold whenever `given` do. */
export const follows = (needed: Conditions, given: Conditions): boolean =>
  needed.every((condition) => given.includes(condition));

/** Nothing is known of any value yet, as that is what the type is to say. */
const termOf = (syntax: Syntax): Term => ({ key: spell(syntax), answer: {} });

export function mayHoldTogether(one: Conditions, other: Conditions): boolean {
  const claims = [...one, ...other].flatMap(({ holds }) => (holds ? claimOf(holds, termOf) : []));
  return canHold(all(claims)) !== false;
}
