import { fieldAround, isCheckable, typeOf } from '../form/fields.js';
import type { Form } from '../form/form.js';
import { areOnOnePath } from '../form/one-path.js';
import { named, type Tag } from '../markup/tag.js';
import type { Page } from '../page.js';
import { quoted, type Fault, type Rule } from './rule.js';

/** Each field is compared with so many before it, so that one name on thousands stays quick. */
const MOST_COMPARED = 12;

/** Whether it can clash with another at all. A hidden input is a twin, or the server's business. */
function isAsked(tag: Tag): boolean {
  const isList = tag.get('name')!.includes('[]');
  const isKnown = !/^(hidden|)$/.test(typeOf(tag) ?? '') && !tag.isComponent;
  return isKnown && !isList && !tag.mayHave('form');
}

const isForm = named('form', 'wf-workflow');
const hasCondition = (tag: Tag): boolean => tag.mayHave('show-if');
const conditionAround = (tag: Tag): Tag | undefined =>
  hasCondition(tag) ? tag : tag.around(hasCondition);

function mayShare(first: Tag, second: Tag): boolean {
  // Controls in one field are one question.
  const field = !first.isKit && !second.isKit && fieldAround(first);
  if (field && field === fieldAround(second)) return true;
  // The first on the path is the answer, so the second may stand in while the first is off it.
  if (first.name === 'wf-output' && second.name === 'wf-output')
    return conditionAround(first) !== conditionAround(second);
  if (!isCheckable(first) || typeOf(first) !== typeOf(second)) return false;
  const isUnseen = first.isDecided('value') || second.isDecided('value');
  return typeOf(first) === 'radio' || isUnseen || first.get('value') !== second.get('value');
}

function faultOf(page: Page, tag: Tag, earlier: Tag, kind: string, fix: string): Fault {
  const { line } = page.markup.lines.placeOf(earlier.start);
  const name = tag.attributes.get('name')!;
  return {
    at: name.spanOf(),
    message: `The ${kind} on line ${line} is named ${quoted(name.value)} too. ${fix}`,
  };
}

function* amongFields(page: Page, form: Form): Iterable<Fault> {
  const gates = page.gatesOf(form);
  for (const name of new Set(form.nameOf.values())) {
    const tags = name.tags.filter(isAsked);
    for (const [index, tag] of tags.entries()) {
      const clashes = (other: Tag): boolean =>
        other.branch === tag.branch && !mayShare(other, tag) && areOnOnePath(other, tag, gates);
      const earlier = tags.slice(Math.max(index - MOST_COMPARED, 0), index).find(clashes);
      const fix = 'Rename one, or give them conditions that exclude each other.';
      if (earlier) yield faultOf(page, tag, earlier, tag.name === 'wf-row' ? 'row' : 'field', fix);
    }
  }
}

function* amongSteps(page: Page, steps: Tag[]): Iterable<Fault> {
  const seen = new Map<string, Tag>();
  for (const step of steps.filter((it) => it.get('name'))) {
    const key = `${step.branch} ${step.get('name')}`;
    const earlier = seen.get(key);
    if (earlier) yield faultOf(page, step, earlier, 'step', 'Give each step its own name.');
    else seen.set(key, step);
  }
}

export const duplicateName: Rule = {
  name: 'duplicate-name',
  severity: 'error',
  *find(page) {
    const isWholePage = /<!doctype|<body/i.test(page.markup.text);
    // A page may show fields side by side that are in no form, as a style guide does.
    const isSent = ({ top }: Form): boolean => !isWholePage || isForm(top) || !!top.around(isForm);
    for (const form of page.forms.filter((it) => !it.isTangled && isSent(it))) {
      yield* amongFields(page, form);
      for (const steps of form.steps.lists) yield* amongSteps(page, steps);
    }
  },
};
