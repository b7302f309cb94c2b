// Fetches the parts that the page's markup asks for.
import { isOwn } from '../dom/controls/added-nodes.js';
import { isControl, isCustom } from '../dom/controls/page-control.js';
import { elementOf, setState } from '../dom/page/element-private-side.js';
import { features } from '../dom/page/features.js';
import { formOf, type PageForm } from '../dom/page/page-form.js';
import type { PageWorkflow } from '../dom/page/page-workflow.js';
import type { Found } from '../dom/page/scan.js';
import { gates } from '../dom/sending/form-gate.js';
import { formMember } from '../dom/sending/form-settings.js';
import { isPlainEnglish } from '../locales/wording.js';
import { findLibraries } from './auto-libraries.js';
import { isOnItsWay, need, needLanguage } from './fetching.js';
import { findNeeds, isKitTag, partsOf } from './parts-the-page-uses.js';

/** Parts for markup that no attribute of ours tells of. */
const BY_SELECTOR = {
  dialog: 'dialogs',
  '[data-wf],[slot=actions]': 'buttons',
  '[type^=date],[type=month],[type=time]': 'dates',
  'wf-workflow :is(form,[form])': 'components',
  'textarea,select[multiple]': 'printing',
  'wf-input :is(select,[type=checkbox],[type=radio])': 'option-styles',
  '[input],[type=hidden]+input:not([name])': 'widgets',
  // The last is ASP.NET's token.
  '[unchecked-value],[type=file],[name^=__Request]': 'posting',
};

/** Most forms have a token beside the workflow. Only jQuery Validation could object to one. */
const RULELESS = '[type=hidden]:not([required],wf-input *)';

/** Elements that aren't defined can't announce themselves, and those of a repeat's row don't exist yet. */
function findElements(root: ParentNode): void {
  for (const element of root.querySelectorAll(':not(:defined),template')) {
    const { content } = element as HTMLTemplateElement;
    if (element.localName === 'template') findElements(content);
    else if (isKitTag(element)) partsOf(element).forEach(need);
  }
}

/** Fetches what checks the rest of a workflow's `<form>`: other workflows, and controls in none. */
export function findOutside(workflow: PageWorkflow): void {
  const form = workflow.formElement;
  if (!form) return;
  if (gates.get(form)!.size > 1) need('outside');
  for (const element of formMember(form, 'elements')) {
    if (formOf(workflow)!.controlAt(element)) continue;
    if (isCustom(element)) need('components');
    if (isControl(element) && (features.jquery || !element.matches(RULELESS))) need('outside');
  }
}

export function onScan({ top }: PageForm, found: Found): void {
  const { contents, roots, unopened } = found;
  const element = elementOf(top);
  findNeeds(found, need);
  findLibraries();
  (contents.workflows as PageWorkflow[]).forEach(findOutside);
  if (roots.size || !unopened.every(isKitTag))
    ['components', 'buttons', 'checks', 'dates', 'dialogs'].forEach(need);
  for (const [selector, part] of Object.entries(BY_SELECTOR))
    if ((element.closest('form') ?? element).querySelector(selector)) need(part);
  if (element.getRootNode() !== document) need('form-data');
  for (const node of contents.nodes) {
    if (node.lang !== node.parent?.lang && !isPlainEnglish(node.lang)) needLanguage(node.lang);
    // A branch would otherwise show for a moment. A step has to stay, so that one can be open.
    if (node.data.showIf && node.step !== node)
      elementOf(node)[setState]('off', node.hidden || isOnItsWay('conditions'));
  }
  // For wf.css. A part that is asked for after the form has shown must not hide it again.
  element[setState](
    'starting',
    isOnItsWay() && (!element.shadowRoot || element.matches(':state(starting)')),
  );
}

export function watchDocument(): void {
  const hasElements = ({ addedNodes }: MutationRecord): boolean =>
    [...addedNodes].some((node) => node instanceof Element && !isOwn(node));
  new MutationObserver((records) => records.some(hasElements) && findElements(document)).observe(
    document,
    {
      subtree: true,
      childList: true,
    },
  );
  findElements(document);
}
