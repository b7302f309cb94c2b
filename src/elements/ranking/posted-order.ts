import { MAX_RANKED_OPTIONS } from '../../core/limits.js';
import { toOrder, type Order } from '../../core/questions/ranking-order.js';
import { postedName } from '../../core/questions/ranking.js';
import { createOwn, ownChildren, setAttribute } from '../../dom/controls/added-nodes.js';
import { adapt } from '../../dom/controls/page-control.js';
import { setAttributes } from '../../dom/drawing/nodes.js';

/** On the anchor: the whole order, for a clone to take up. */
const ORDER = 'data-wf-order';

const createHidden = (): HTMLInputElement => setAttributes(createOwn('input'), { type: 'hidden' });

/** The hidden inputs of a ranking. There is one for each option, so that no move needs a scan. */
export class PostedOrder {
  readonly #host: Element;
  #anchor: HTMLInputElement | undefined;
  readonly #places: HTMLInputElement[] = [];

  constructor(host: Element) {
    this.#host = host;
  }

  /** It has no name, and makes the question count as asked while all the others are disabled. */
  get anchor(): HTMLInputElement {
    return (this.#anchor ??= createHidden());
  }

  get nodes(): HTMLInputElement[] {
    return [this.anchor, ...this.#places];
  }

  get isInDisabledFieldset(): boolean {
    return adapt(this.anchor).disabled;
  }

  /** The order of the element that this one is a clone of, if that had been given one. */
  get cloned(): Order | undefined {
    const [first] = ownChildren(this.#host).filter((child) => child.hasAttribute(ORDER));
    return first && first !== this.#anchor ? toOrder(first.getAttribute(ORDER)) : undefined;
  }

  /** Whether a morph has taken these inputs out, and given their question this other name. */
  wasMorphedInto(name: string): boolean {
    const [first] = this.#places;
    return !!first && !this.#host.contains(first) && first.name !== postedName(name);
  }

  hasRoomFor(count: number): boolean {
    return this.#places.length >= Math.min(count, MAX_RANKED_OPTIONS);
  }

  fit(count: number, name: string): void {
    const places = this.#places;
    places.splice(count);
    while (!this.hasRoomFor(count)) places.push(createHidden());
    for (const place of places) setAttribute(place, 'name', postedName(name) || null);
  }

  write(answer: Order, whole: Order | undefined): void {
    const { anchor } = this;
    setAttribute(anchor, ORDER, whole && JSON.stringify(whole));
    // The form disables the anchor while the question is off the path.
    const offPath = anchor.getAttribute('disabled');
    this.#places.forEach((place, index) =>
      setAttributes(place, { value: answer[index], disabled: index >= answer.length || offPath }),
    );
  }
}
