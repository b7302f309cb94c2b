import type { Control } from '../../core/form/tree.js';
import { registry } from '../../locales/registry.js';
import { nameOf } from '../controls/page-control.js';
import { arrivalListeners } from './features.js';
import { elementOf, nodeOf } from './element-private-side.js';
import { rootsOf, shadowOf } from './traversal.js';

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

/** Tells when a form needs a new scan. Most mutations, such as text being updated, need none. */
export class StructureWatch {
  readonly #onChange: () => void;
  readonly #controlAt: (target: Node) => Control | undefined;
  readonly #observer = new MutationObserver((records) => {
    if (records.some(this.#matters)) this.#onChange();
  });
  #unopened: Element[] = [];

  constructor(onChange: () => void, controlAt: (target: Node) => Control | undefined) {
    this.#onChange = onChange;
    this.#controlAt = controlAt;
  }

  start(top: Element, signal: AbortSignal): void {
    for (const root of rootsOf(top)) this.#observer.observe(root, LANGUAGE);
    this.add(top);
    const audiences = [registry.listeners, arrivalListeners];
    for (const listeners of audiences) listeners.add(this.#onChange);
    signal.addEventListener('abort', () => {
      this.#observer.disconnect();
      for (const listeners of audiences) listeners.delete(this.#onChange);
    });
  }

  add(root: Node): void {
    this.#observer.observe(root, STRUCTURE);
  }

  /** There has been a scan, which found these elements with no shadow root. */
  restart(unopened: Element[]): void {
    this.forget();
    this.#unopened = unopened;
  }

  hasChanged(): boolean {
    // Attaching a shadow root is no mutation.
    return this.#observer.takeRecords().some(this.#matters) || this.#unopened.some(shadowOf);
  }

  forget(): void {
    this.#observer.takeRecords();
  }

  readonly #matters = (record: MutationRecord): boolean => {
    const { target, attributeName } = record;
    const element = target instanceof Element ? target : target.parentElement;
    if (attributeName) {
      // React clears and sets a controlled input's name on every keystroke.
      const control = attributeName === 'name' && this.#controlAt(target);
      return control
        ? control.name !== nameOf(elementOf(control))
        : record.oldValue !== element!.getAttribute(attributeName);
    }
    const node = nodeOf(target);
    return (
      [...record.addedNodes, ...record.removedNodes].some((it) => it instanceof Element) ||
      // Text is structure where it is a label, or has to be given to a workflow's slot.
      !!element?.closest('wf-row,wf-option,[slot=details]')?.matches('wf-row,wf-option') ||
      (record.addedNodes.length > 0 && !!node && node.workflow === node)
    );
  };
}
