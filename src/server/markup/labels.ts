// The words beside a radio or a checkbox, for `label()`.
import { ancestorsOf, attributeOf, childrenOf, textOf, type Element } from '../html/elements.js';

export class Labels {
  readonly #byId = new Map<string | undefined, Element>();
  readonly #byTarget = new Map<string | undefined, Element>();

  /** `elements` are all of the page's. */
  constructor(elements: Element[]) {
    // Backwards, so that the first of several wins.
    for (const element of elements.toReversed()) {
      this.#byId.set(attributeOf(element, 'id'), element);
      if (element.tagName === 'label') this.#byTarget.set(attributeOf(element, 'for'), element);
    }
  }

  /** Of a control, or of the one that a `<wf-input>` makes. */
  of(element: Element): string {
    const id = attributeOf(element, 'id');
    const references = attributeOf(element, 'aria-labelledby')?.match(/\S+/g) ?? [];
    const referenced = references.map((it) => textOf(this.#byId.get(it))).join(' ');
    const given = referenced.trim() || attributeOf(element, 'aria-label');
    if (given) return given;
    if (element.tagName === 'wf-input')
      return textOf(childrenOf(element).find((child) => attributeOf(child, 'slot') === 'label'));
    const label = id ? this.#byTarget.get(id) : undefined;
    return textOf(label ?? ancestorsOf(element).find(({ tagName }) => tagName === 'label'));
  }
}
