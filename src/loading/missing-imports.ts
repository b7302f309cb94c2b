// With `/core`: names each import that the markup needs and the page lacks, and holds back Next
// and Submit if a rule depends on it.
import { report } from '../dom/page/console.js';
import { defineFeature, features } from '../dom/page/features.js';
import type { ControlElement } from '../dom/page/element-private-side.js';
import { formOf, type PageForm } from '../dom/page/page-form.js';
import type { PageWorkflow } from '../dom/page/page-workflow.js';
import type { Found } from '../dom/page/scan.js';
import { findNeeds, isKitTag, partsOf } from './parts-the-page-uses.js';

type Need = [part: string, element: Element];

const LIVE_RULES = ['liveMin', 'liveMax'];

const needsOf = new WeakMap<PageForm, Need[]>();

const isElement = (part: string): boolean => part.startsWith('wf-');
const isLacking = ([part]: Need): boolean =>
  !(isElement(part) ? customElements.get(part) : features[part]);

function bearsRules([part, element]: Need): boolean {
  if (part === 'wf-group')
    return (
      partsOf(element).includes('conditions') || 'showIf' in element || 'disabledIf' in element
    );
  if (part === 'widgets') return (element as ControlElement).hasAttribute('required');
  if (part === 'wf-output') return element.hasAttribute('name');
  if (part === 'counters') return !!Reflect.get(element, 'maxWords');
  if (part === 'live') return LIVE_RULES.some((key) => Reflect.get(element, key));
  return /^(wf-(?!summary$).*|data-steps|jquery|endings)$/.test(part);
}

function reportNeed([part, element]: Need): void {
  const path = isElement(part) ? part.slice('wf-'.length) : `features/${part}`;
  report(
    element,
    `needs a part that the page has not imported. Add: import 'workflow-elements/${path}'.`,
  );
}

/** What a workflow lacks, with what the rest of its `<form>` does. */
function lackedBy(workflow: PageWorkflow): Need[] {
  const form = workflow.formElement;
  const needs = [...(needsOf.get(formOf(workflow)!) ?? [])];
  for (const element of form?.querySelectorAll(':not(:defined)') ?? [])
    if (isKitTag(element) && !workflow.data.contains(element))
      needs.push([element.localName, element]);
  const { jQuery } = window as { jQuery?: { data?(element: Element, key: string): unknown } };
  if (form && jQuery?.data?.(form, 'validator')) needs.push(['jquery', workflow.data]);
  return needs.filter(isLacking);
}

defineFeature('parts', {
  onScan(form: PageForm, found: Found) {
    const needs: Need[] = [];
    findNeeds(found, (...need) => isLacking(need) && needs.push(need));
    needsOf.set(form, needs);
    if (!needs.length) return;
    // The import may be in a script that has yet to run.
    const reportSoon = (): unknown =>
      setTimeout(() => needsOf.get(form)!.filter(isLacking).forEach(reportNeed));
    if (document.readyState === 'complete') reportSoon();
    else addEventListener('load', reportSoon, { once: true });
  },

  isMissing: (workflow) => lackedBy(workflow).some(bearsRules),

  load(workflow) {
    const lacked = lackedBy(workflow);
    lacked.forEach(reportNeed);
    return Promise.resolve(!lacked.some(bearsRules));
  },
});
