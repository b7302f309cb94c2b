// A morph makes the page match the server's HTML, so it takes away whatever the kit has added. A
// plain swap or a script's write doesn't. That tells of a morph, whichever library has made it.
import type { Control } from '../../core/form/tree.js';
import { isOwn } from '../../dom/controls/added-nodes.js';
import { isCustom } from '../../dom/controls/page-control.js';
import { elementOf } from '../../dom/page/element-private-side.js';

/**
 * Put on the author's controls, to see it go. It means nothing on a control, and is one of three
 * attributes that React's hydration doesn't compare.
 */
const SEAL = 'selected';

export function seal(control: Control): void {
  const element = elementOf(control);
  if (!isOwn(element) && !isCustom(element) && !element.hasAttribute(SEAL))
    element.setAttribute(SEAL, '');
}

/** The elements that a morph has been seen to pass through. */
function passedThrough(records: MutationRecord[]): Node[] {
  return records.flatMap(({ target, attributeName, oldValue, removedNodes }) => {
    const element = target as Element;
    if (attributeName === 'novalidate') return oldValue === null ? [] : element;
    if (attributeName)
      return element.matches(`:is(input,select,textarea):not([${SEAL}])`) ? element : [];
    // The kit's notes come and go by its own hand, and a widget may move a control.
    const isTakenOut = (node: Node): boolean =>
      node instanceof Element && isOwn(node) && !node.isConnected && !node.matches('span,option');
    return element.isConnected && [...removedNodes].some(isTakenOut) ? element : [];
  });
}

export class MorphSigns {
  readonly #observer: MutationObserver;

  constructor(onSigns: (passed: Node[]) => void) {
    this.#observer = new MutationObserver((records) => onSigns(passedThrough(records)));
  }

  watch(workflow: Element, form: HTMLFormElement | undefined): void {
    this.stop();
    this.#observer.observe(workflow, { subtree: true, childList: true, attributeFilter: [SEAL] });
    if (form)
      this.#observer.observe(form, { attributeFilter: ['novalidate'], attributeOldValue: true });
  }

  stop(): void {
    this.#observer.disconnect();
  }

  /** Gives the signs that the observer has yet to report. */
  take(): Node[] {
    return passedThrough(this.#observer.takeRecords());
  }
}
