// The form, its workflow and its steps.
import {
  descendantsOf,
  hasAnswer,
  isAlwaysShown,
  isNeverShown,
  type Item,
  type Trigger,
} from '../definition/items.js';
import { wordingAttributes } from '../expressions/piped-text.js';
import { and, not, or, type Term } from '../expressions/terms.js';
import { conditionOf } from '../expressions/translate.js';
import { element, elementsIn, type Attributes, type Element, type Node } from '../html/nodes.js';
import { grouped, shownAttributes } from '../questions/condition-attributes.js';
import { htmlIn, textIn } from '../questions/content.js';
import { disabledIf, shownIf } from './conditions.js';
import { groupDisabledBy, nodesOfAll } from './elements.js';
import { markOrigin } from './findings.js';
import { endsIf, warnIfHoldsAtFirst } from './triggers.js';

const MOST_HEADERS = 6;

function stepElement(page: Item, endings: Trigger[], taken: Set<string>): Element {
  const { part, name } = page;
  const isTaken = taken.has(name);
  if (name && isTaken) part.report('name', 'Another page has this name, so its step has none.');
  taken.add(name);
  const [title, short] = ['title', 'navigationTitle'].map((property) =>
    wordingAttributes('label', page, property),
  );
  const shown = shownIf(page);
  const ends = endsIf(page, endings);
  const attributes = {
    name: (!isTaken && name) || undefined,
    ...(title.label ? title : short),
    ...wordingAttributes('description', page, 'description'),
    ...shownAttributes(shown),
    'end-if': ends.constant !== false && ends.code,
  };
  const step = element(
    'wf-step',
    attributes,
    grouped(groupDisabledBy(disabledIf(page)), nodesOfAll(page.children)),
  );
  markOrigin([step], part);
  return step;
}

/** SurveyJS moves on once a page is answered, which is the same where it has one question. */
function addAutoAdvance({ part }: Item, steps: Element[]): void {
  if (!part.flag('autoAdvanceEnabled')) return;
  let isExact = true;
  for (const step of steps.slice(0, -1)) {
    const [field, another] = elementsIn(step.children).filter(
      ({ attributes }) => attributes.name && !attributes.slot,
    );
    const canAdvance =
      field?.tag === 'wf-choice' &&
      !another &&
      !field.attributes.multiple &&
      field.attributes.appearance !== 'select';
    if (canAdvance) field.attributes['auto-advance'] = true;
    else if (field) isExact = false;
  }
  if (!isExact)
    part.report(
      'autoAdvanceEnabled',
      'Only a step with one question of radios moves on by itself.',
    );
}

function previewStep({ part }: Item, taken: Set<string>): Element[] {
  const preview = part.get('showPreviewBeforeComplete');
  if (!preview || preview === 'noPreview') return [];
  const label = part.wordingOr('previewText', 'Preview');
  return [
    element('wf-step', { name: !taken.has('preview') && 'preview', label }, [
      element('wf-summary'),
    ]),
  ];
}

/** The first page of thanks whose condition holds, or else the usual one. */
function completion(root: Item): Node[] {
  const { part } = root;
  const earlier: Term[] = [];
  const groups = part.details('completedHtmlOnCondition').flatMap((variant) => {
    const condition = conditionOf(root, 'expression', variant);
    const content = htmlIn(root, 'html', variant);
    if (!condition) return [];
    const shown = and(condition, not(or(...earlier)));
    earlier.push(condition);
    return grouped(shownAttributes(shown), content);
  });
  const usual = htmlIn(root, 'completedHtml');
  const content = [
    ...groups,
    ...(usual.length ? grouped(shownAttributes(not(or(...earlier))), usual) : []),
  ];
  const isShown = part.flag('showCompletePage') !== false && content.length > 0;
  return isShown ? [element('div', { slot: 'complete' }, content)] : [];
}

function reportKeptAnswers(root: Item): void {
  const rule = root.part.get('clearInvisibleValues');
  const mayBeHidden = (item: Item): boolean =>
    hasAnswer(item) && !isAlwaysShown(item) && !isNeverShown(item);
  if ((rule === 'none' || rule === false) && descendantsOf(root).some(mayBeHidden))
    root.part.report(
      'clearInvisibleValues',
      'An answer that has been hidden is not in the data here.',
    );
}

function workflowAttributes({ part }: Item, steps: Element[]): Attributes {
  const hasHeaders =
    steps.length <= MOST_HEADERS && steps.every(({ attributes }) => attributes.label);
  return {
    layout: hasHeaders ? 'horizontal' : 'progress',
    mark: 'required',
    'back-label': part.wording('pagePrevText') || undefined,
    'next-label': part.wording('pageNextText') || undefined,
    'submit-label': part.wording('completeText') || undefined,
  };
}

export function formElement(root: Item, endings: Trigger[]): Element {
  const { part, children } = root;
  // These are read only where they are needed.
  part.skip(
    'storeOthersAsComment',
    'maxTextLength',
    'maxCommentLength',
    'previewText',
    'startSurveyText',
  );
  const heading = [...textIn('h1', root, 'title'), ...textIn('p', root, 'description')];
  const calculations = nodesOfAll(children.filter(({ type }) => type === 'calculated'));
  const taken = new Set<string>();
  const pages = children.filter(({ type }) => type === 'page');
  const steps = pages.map((page) => stepElement(page, endings, taken));

  if (part.flag('firstPageIsStartPage') && steps.length > 1)
    steps[0].attributes['next-label'] = part.wordingOr('startSurveyText', 'Start');
  addAutoAdvance(root, steps);
  reportKeptAnswers(root);
  for (const trigger of endings) warnIfHoldsAtFirst(trigger, root);

  const preview = previewStep(root, taken);
  const thanks = completion(root);
  const content = [
    ...calculations,
    ...steps.flatMap((step, at) => [...pages[at].part.finish(), step]),
    ...preview,
    ...thanks,
  ];
  // The page of thanks shows only if the form is sent without leaving the page.
  const workflow = element(
    'wf-workflow',
    { ...workflowAttributes(root, [...steps, ...preview]), ajax: thanks.length > 0 },
    content,
  );
  // An output needs a workflow around it.
  const isLive = elementsIn(heading).some(({ tag }) => tag === 'wf-output');
  if (isLive) content.unshift(...heading);
  const hasFile = elementsIn([workflow]).some(({ tag }) => tag === 'wf-file');
  const attributes = { method: 'post', enctype: hasFile && 'multipart/form-data' };
  const form = element('form', attributes, [...(isLive ? [] : heading), workflow]);
  markOrigin([form], part);
  return form;
}
