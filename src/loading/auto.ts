// `dist/auto/wf.js`: the least that a form needs. It fetches the rest when the page asks for it.
import { isUsableDelay } from '../core/limits.js';
import { isFunction } from '../core/values.js';
import { isOwn } from '../dom/controls/own-nodes.js';
import { defineFeature, features } from '../dom/page/features.js';
import { elementOf, setState } from '../dom/page/kit-element.js';
import { formOf, type PageForm } from '../dom/page/page-form.js';
import type { Found } from '../dom/page/scan.js';
import { defineValidator } from '../dom/workflow/validators.js';
import { defineLocale } from '../locales/registry.js';
import { arrived, isLacking, isOnItsWay, isPart, need, retry } from './fetching.js';
import { findNeeds, isKitTag, partsOf } from './needs.js';
import '../elements/workflow/define.js';
import '../elements/step/define.js';
import '../elements/input/define.js';

/** The globals of the libraries that morph a page. */
const MORPHERS = 'Turbo htmx Idiomorph morphdom Alpine Livewire liveSocket up'.split(' ');

/** Parts for markup that no attribute of ours tells of. */
const BY_SELECTOR = {
  dialog: 'dialogs',
  'textarea,select[multiple]': 'printing',
  'wf-input :is(select,[type=checkbox],[type=radio])': 'option-styles',
  '[input],[type=hidden]+input:not([name])': 'widgets',
};

const jQueries = new Set<unknown>();
let hasTimedOut = false;

function useJQuery(library: unknown): void {
  if (!isFunction(library) || !('event' in library))
    throw new TypeError('useJQuery() needs the jQuery function.');
  jQueries.add(library);
  need('jquery');
  need('checks');
  passOnJQueries();
}

function passOnJQueries(): void {
  const jquery = features.jquery as { use(library: unknown): void } | undefined;
  for (const library of jQueries) jquery?.use(library);
}

/** Other libraries may arrive at any time. */
function findLibraries(): void {
  const { jQuery } = window as { jQuery?: object };
  if (isFunction(jQuery) && 'event' in jQuery) useJQuery(jQuery);
  if (MORPHERS.some((name) => Object.hasOwn(window, name))) need('morphing');
  if ('Alpine' in window) need('alpine');
}

/** Elements that aren't defined can't announce themselves, and those of a repeat's row don't exist yet. */
function findElements(root: ParentNode): void {
  for (const element of root.querySelectorAll(':not(:defined),template')) {
    const { content } = element as HTMLTemplateElement;
    if (element.localName === 'template') findElements(content);
    else if (isKitTag(element)) partsOf(element).forEach(need);
  }
}

function needLanguage(language: string): void {
  // A browser may not know how the rarer languages write numbers.
  if (language !== 'en') need(isPart(language) ? language : 'numbers');
}

function onScan({ top }: PageForm, found: Found): void {
  const { contents, roots, unopened } = found;
  findNeeds(found, need);
  findLibraries();
  passOnJQueries();
  if (roots.size || !unopened.every(isKitTag)) ['components', 'checks', 'dialogs'].forEach(need);
  for (const [selector, part] of Object.entries(BY_SELECTOR))
    if (elementOf(top).querySelector(selector)) need(part);
  if (elementOf(top).getRootNode() !== document) need('form-data');
  for (const node of contents.nodes) {
    if (node.lang !== node.parent?.lang) needLanguage(node.lang.split('-')[0]!);
    // A branch would otherwise show for a moment. A step has to stay, so that one can be open.
    if (node.data.showIf && node.step !== node)
      elementOf(node)[setState]('off', node.hidden || isOnItsWay('conditions'));
  }
}

defineFeature('parts', {
  onScan,
  arrived,
  isMissing: isLacking,

  async load(workflow, part) {
    retry(hasTimedOut);
    hasTimedOut = false;
    if (part) need(part);
    const { timeout } = workflow.data;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const expiry = new Promise((resolve) => {
      if (isUsableDelay(timeout)) timer = setTimeout(() => resolve((hasTimedOut = true)), timeout);
    });
    // A part that has come shows what else is needed only once it has been scanned.
    do {
      await Promise.race([arrived(), expiry]);
      formOf(workflow)?.sync();
    } while (!hasTimedOut && isOnItsWay());
    clearTimeout(timer);
    return !isLacking();
  },
});

const kit = { defineValidator, defineLocale, useJQuery };
for (const name of 'Workflow Step Input Choice Option Group Repeat Output Summary'.split(' ')) {
  const get = (): unknown => customElements.get(`wf-${name.toLowerCase()}`);
  Object.defineProperty(kit, `Wf${name}`, { get, enumerable: true });
}
Object.assign(globalThis, { Wf: kit });

// A script's `load` comes before the next script can call jQuery's `noConflict`.
for (const type of ['load', 'DOMContentLoaded', 'focusin'])
  document.addEventListener(type, findLibraries, true);
addEventListener('online', () => retry());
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
