import { dependencyOrder } from '../../../core/dependency-order.js';
import type { Form } from '../form/form.js';
import { Formula } from '../form/formulas.js';
import { Name } from '../form/names.js';
import { Needs, type Need } from '../form/needs.js';
import { Tag } from '../markup/tag.js';
import type { Page } from '../page.js';
import type { Fault, Rule } from './rule.js';

const NAMES_SHOWN = 10;

function wordsFor(need: Need): string[] {
  if (need instanceof Name) return need.tags.slice(0, 1).map((tag) => tag.get('name')!);
  const step =
    need instanceof Tag && need.name === 'wf-step' && (need.get('name') ?? need.get('label'));
  return step ? [`step "${step}"`] : [];
}

function describe(circle: Need[], first: Formula): string {
  const from = circle.indexOf(first);
  const names = [...circle.slice(from), ...circle.slice(0, from)].flatMap(wordsFor);
  const shown =
    names.length > NAMES_SHOWN ? [...names.slice(0, NAMES_SHOWN), '…', names.at(-1)] : names;
  const words = [names.at(-1), ...shown].join(' → ');
  return `${first.attribute} depends on itself in a circle: ${words}. Make one of these read another field.`;
}

function inForm(page: Page, form: Form): Fault[] {
  const needs = new Needs(form, (tag) => page.formulasOf(tag));
  const faults: Fault[] = [];
  const reported = new Set<Formula>();
  const onCircle = (circle: Need[]): void => {
    const formulas = circle.filter((need) => need instanceof Formula);
    if (!formulas.length || formulas.some((formula) => reported.has(formula))) return;
    // A template may never put all of them in one page.
    const tags = [
      ...circle.filter((need) => need instanceof Tag),
      ...formulas.map(({ tag }) => tag),
    ];
    const decided = tags.filter(({ branch }) => branch !== form.top.branch);
    if (decided.some(({ branch }) => branch !== decided[0].branch)) return;
    const first = formulas.reduce((one, other) => (other.tag.start < one.tag.start ? other : one));
    for (const formula of formulas) reported.add(formula);
    faults.push({ at: first.spanOf(), message: describe(circle, first) });
  };
  const formulas = form.tags.flatMap((tag) => page.formulasOf(tag));
  const own = formulas.filter((formula) => formula.form === form);
  dependencyOrder<Need>(own, (need) => needs.of(need), onCircle);
  return faults;
}

export const circle: Rule = {
  name: 'circle',
  severity: 'error',
  find: (page) => page.forms.flatMap((form) => (form.isTangled ? [] : inForm(page, form))),
};
