import { keyOf } from '../../../core/names.js';
import { pathOf } from '../../syntax-parts.js';
import { typeOf } from '../form/fields.js';
import type { Formula } from '../form/formulas.js';
import { find } from '../form/names.js';
import { stepOf, workflowOf } from '../form/steps.js';
import { named, type Tag } from '../markup/tag.js';
import type { Page } from '../page.js';
import { quoted, type Fault, type Rule } from './rule.js';

const SETS_ORDER = /\.order\s*=|['"]order['"]\s*,/;

/** The steps that a condition decides on: its own, or those in its group. */
function stepsOf({ tag, attribute }: Formula): Tag[] {
  if (attribute !== 'show-if' && attribute !== 'end-if') return [];
  if (tag.name === 'wf-step') return [tag];
  if (tag.name !== 'wf-group') return [];
  return tag
    .inside((it) => it.name === 'wf-workflow' || it.parent!.name === 'wf-step')
    .filter(named('wf-step'));
}

/** Its value is there before the user comes to it. */
const isGiven = (tag: Tag): boolean =>
  /^(wf-output|hidden|)$/.test(typeOf(tag) ?? '') || tag.has('readonly');

function* inFormula(page: Page, formula: Formula): Iterable<Fault> {
  const { form, attribute } = formula;
  const steps = stepsOf(formula);
  const workflow = steps[0] && workflowOf(steps[0]);
  const isFree = workflow?.get('navigation') === 'free' || workflow?.isDecided('navigation');
  if (!steps.length || isFree || form.isTangled || page.scripts.has(SETS_ORDER)) return;
  const isLater = (field: Tag): boolean =>
    !isGiven(field) &&
    // Otherwise a template may ask for it earlier too.
    (!form.isOpen || field.branch === form.top.branch) &&
    steps.every((step) => form.steps.distance(step, field) > 0);

  const reported = new Set<string>();
  for (const { syntax, scope } of formula.uses) {
    const path = pathOf(syntax);
    const name = path && find(scope, path)?.name;
    if (!name || reported.has(keyOf(path))) continue;
    const fields = name.holders;
    if (!fields.length || !fields.every(isLater)) continue;
    reported.add(keyOf(path));
    const step = stepOf(fields[0])!;
    const title = step.get('name') ?? step.get('label');
    const where = title ? `the later step ${quoted(title)}` : 'a later step';
    const message = `${attribute} reads ${quoted(keyOf(path))}, which is asked in ${where}.`;
    yield {
      at: formula.spanOfName(path),
      message: `${message} Ask for it earlier, or move this step.`,
    };
  }
}

export const laterAnswer: Rule = {
  name: 'later-answer',
  severity: 'warning',
  *find(page) {
    for (const formula of page.formulas) yield* inFormula(page, formula);
  },
};
