import { keyOf, type Path } from '../../../core/names.js';
import { pathOf } from '../../syntax-parts.js';
import { typeOf } from '../form/fields.js';
import type { Form } from '../form/form.js';
import type { Formula } from '../form/formulas.js';
import { find, isIndex, scopeOfLoop, type Found } from '../form/names.js';
import type { Tag } from '../markup/tag.js';
import type { Page } from '../page.js';
import { quoted, type Fault, type Rule } from './rule.js';
import { fixFor } from './unknown-name/fixes.js';
import { unknownIds, unknownSteps } from './unknown-name/steps-and-ids.js';

/** A script that makes elements may add any field that it names. */
const ADDS_FIELDS = /createElement|innerHTML|insertAdjacent|append|\.html\(|<\w|\.name\s*=/;

/** Whether what follows a field's name can be in its value. */
function reachesIn({ name, rest }: Found): boolean {
  if (!rest.length || keyOf(rest) === 'length') return true;
  if (name.below.size) return false;
  const hasAnyValue = (tag: Tag): boolean =>
    tag.isComponent || /^(wf-output|(wf-)?file|)$/.test(typeOf(tag) ?? '');
  return isIndex(rest[0]) || name.tags.some(hasAnyValue);
}

function mayBeAdded({ scripts, spareNames }: Page, form: Form, path: Path): boolean {
  const isInScript = path.every((key) => isIndex(key) || scripts.mentions(key));
  return (
    (isInScript && scripts.has(ADDS_FIELDS)) || spareNames.has(path[0]) || form.mayHaveUnseen(path)
  );
}

function* inFormula(page: Page, formula: Formula): Iterable<Fault> {
  const reported = new Set<string>();
  for (const { syntax, scope } of formula.uses) {
    const path = pathOf(syntax);
    if (!path || !scope || path[0] === 'props' || reported.has(keyOf(path))) continue;
    const found = find(scope, path);
    const isLoop = syntax.kind === 'loop';
    const isKnown = isLoop ? scopeOfLoop(scope, path) : found && reachesIn(found);
    if (isKnown || mayBeAdded(page, formula.form, path)) continue;
    reported.add(keyOf(path));
    const fix =
      isLoop && found
        ? 'Only a repeat has rows to follow "for".'
        : fixFor(page, formula, scope, path);
    const message = `No ${isLoop ? 'repeat' : 'field'} is named ${quoted(keyOf(path))}. ${fix}`;
    yield { at: formula.spanOfName(path), message };
  }
}

export const unknownName: Rule = {
  name: 'unknown-name',
  severity: 'error',
  *find(page) {
    const { scripts } = page;
    if (scripts.givesSteps) return;
    const filled = new Set(page.forms.filter(({ tags }) => tags.some((it) => scripts.mayFill(it))));
    for (const formula of page.formulas)
      if (!filled.has(formula.form)) yield* inFormula(page, formula);
    yield* unknownSteps(page);
    yield* unknownIds(page);
  },
};
