import { registry } from '../locales/registry.js';
import { nameOf } from './controls.js';
import { followShadowEdits } from './edits.js';
import { memberOf } from './member.js';
import type { Inventory } from './scan.js';
import type { Sheet } from './sheet.js';
import { rootsOf, shadowOf } from './tree.js';

const STRUCTURE: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeOldValue: true,
  attributeFilter: [
    'name',
    'type',
    'form',
    'disabled',
    'required',
    'slot',
    'lang',
    'label',
    'data-wf',
    'data-wf-secret',
  ],
};
const LANGUAGE: MutationObserverInit = {
  subtree: true,
  attributeOldValue: true,
  attributeFilter: ['lang'],
};

/** Tags whose definition somebody is waiting for, so that a promise holds on to no element. */
const awaited = new Set<string>();

/** Tells a sheet when it needs a new scan. Most mutations, such as text being updated, need none. */
export class StructureWatch {
  readonly #sheet: Sheet;
  readonly #observer = new MutationObserver((records) => {
    if (records.some(this.#matters)) this.#sheet.invalidate();
  });
  #unopened: Element[] = [];
  #followed = new WeakSet<Node>();
  #signal: AbortSignal | undefined;

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
  }

  start(top: Element, signal: AbortSignal): void {
    this.#signal = signal;
    this.#followed = new WeakSet();
    for (const root of rootsOf(top)) this.#observer.observe(root, LANGUAGE);
    this.#observer.observe(top, STRUCTURE);
    const invalidate = (): void => this.#sheet.invalidate();
    const sheets = [registry.listeners, definitionListeners];
    for (const listeners of sheets) listeners.add(invalidate);
    signal.addEventListener('abort', () => {
      this.#observer.disconnect();
      for (const listeners of sheets) listeners.delete(invalidate);
    });
  }

  /** Also watches what a scan has found beyond the light DOM. */
  follow({ roots, unopened }: Inventory): void {
    this.forget();
    this.#unopened = unopened;
    const signal = this.#signal;
    if (!signal || signal.aborted) return;
    for (const root of roots) {
      if (this.#followed.has(root)) continue;
      this.#followed.add(root);
      this.#observer.observe(root, STRUCTURE);
      if (root instanceof ShadowRoot) followShadowEdits(this.#sheet, root, signal);
    }
    for (const { localName } of unopened)
      if (!customElements.get(localName)) awaitDefinition(localName);
  }

  hasChanged(): boolean {
    // Attaching a shadow root is no mutation.
    return this.#observer.takeRecords().some(this.#matters) || this.#unopened.some(shadowOf);
  }

  forget(): void {
    this.#observer.takeRecords();
  }

  readonly #matters = ({
    target,
    attributeName,
    oldValue,
    addedNodes,
    removedNodes,
  }: MutationRecord): boolean => {
    const element = target instanceof Element ? target : target.parentElement;
    if (attributeName) {
      // React clears and sets a controlled input's name on every keystroke.
      const seat = attributeName === 'name' && this.#sheet.seatOf(target);
      return seat
        ? seat.name !== nameOf(seat.control)
        : oldValue !== element!.getAttribute(attributeName);
    }
    return (
      [...addedNodes, ...removedNodes].some((node) => node instanceof Element) ||
      // Text is structure where it is an option's label, or has to be given to a workflow's slot.
      !!element?.closest('wf-option,[slot=details]')?.matches('wf-option') ||
      (addedNodes.length > 0 &&
        !!memberOf(target)?.flow &&
        memberOf(target)!.flow === memberOf(target))
    );
  };
}

const definitionListeners = new Set<() => void>();

function awaitDefinition(tag: string): void {
  if (awaited.has(tag)) return;
  awaited.add(tag);
  customElements.whenDefined(tag).then(
    () => definitionListeners.forEach((listener) => listener()),
    // A few names with a hyphen, such as SVG's `font-face`, can never be defined.
    () => undefined,
  );
}
