// What an unknown name was most likely meant to be.
import { keyOf, parseName, type Path } from '../../../../core/names.js';
import { nearest } from '../../../nearest.js';
import { lookUp, type Formula, type Use } from '../../form/formulas.js';
import { find, type Scope } from '../../form/names.js';
import type { Page } from '../../page.js';
import { didYouMean, quoted } from '../rule.js';

function namesIn(scope: Scope | undefined): string[] {
  if (!scope) return [];
  return [...scope.rows.flatMap((row) => row.paths().map(keyOf)), ...namesIn(scope.outer)];
}

/** Where all but its last level is known, as in `guests[0].nmae`. */
function withEndMended(page: Page, scope: Scope, path: Path): string | undefined {
  const start = path.slice(0, -1);
  const found = start.length ? find(scope, start) : undefined;
  const meant = found && page.nearest(path.at(-1)!, () => [...found.name.below.keys(), 'length']);
  return meant && keyOf([...start, meant]);
}

export function fixFor(page: Page, formula: Formula, scope: Scope, path: Path): string {
  const key = keyOf(path);
  const mended = withEndMended(page, scope, path);
  if (mended) return didYouMean(mended);
  const pieces = key.split('-');
  if (pieces.length > 1 && pieces.every((piece) => +piece >= 0 || find(scope, parseName(piece))))
    return `Put spaces around a minus: ${quoted(pieces.join(' - '))}.`;
  const isOption = ({ syntax, scope }: Use): boolean =>
    !!page.answersOf(formula.form).of(lookUp(syntax, scope)).options?.has(key);
  if (formula.uses.some(isOption)) return `Put quotes around text: '${key}'.`;
  if (path.length > 1 && nearest(path[0], ['props'], 1))
    return didYouMean(keyOf(['props', ...path.slice(1)]));
  const repeat = formula.form.repeatWith(path.at(-1)!);
  if (repeat)
    return `It is in a repeat's rows. Write "${path.at(-1)} for ${repeat}" or "${repeat}[0].${path.at(-1)}".`;
  const meant = page.nearest(key, () => [...namesIn(scope), 'true', 'false', 'null']);
  return meant ? didYouMean(meant) : 'Check the spelling, or put quotes around text.';
}
