// What the tests in a condition are of, in a form's own names.
import type { Syntax } from '../../../core/expression/syntax.js';
import { keyOf } from '../../../core/names.js';
import { spell, type Claim, type Term } from '../../claims/claim.js';
import type { Answers } from './answers.js';
import { lookUp } from './formulas.js';
import type { Found, Scope } from './names.js';

export interface FormTerm extends Term {
  /** The name that it is, unless it is more than that. */
  found?: Found;
}

export type FormClaim = Claim<FormTerm>;

export function termOfName(found: Found, answers: Answers): FormTerm {
  return { key: `${found.name.id} ${keyOf(found.rest)}`, found, answer: answers.of(found) };
}

export function termOf(syntax: Syntax, scope: Scope | undefined, answers: Answers): FormTerm {
  const found = lookUp(syntax, scope);
  if (found && !found.isInOneRow) return termOfName(found, answers);
  return { key: `${scope?.rows[0].id} ${spell(syntax)}`, answer: answers.of(found) };
}
