import { isForItself } from '../../dom/controls/label-clicks.js';
import { create, setAttributes, setChildren, withText } from '../../dom/drawing/nodes.js';
import { LoadingStatus } from './loading-status.js';

/** What a choice draws around its options. */
export class ChoiceView {
  readonly status = new LoadingStatus();
  readonly #group = create('fieldset');
  readonly #label = create('slot', { name: 'label' });
  readonly #legend = create('legend', { part: 'label' }, this.#label);
  readonly #options = create('div', { part: 'options' }, create('slot'));
  #box: HTMLElement | undefined;

  constructor(root: ShadowRoot) {
    root.append(this.#group);
    this.#legend.addEventListener('click', (event) => isForItself(event) || this.#box?.focus());
  }

  /** `box` is its select or its search box. The other nodes stand before and after the options. */
  update(
    { label, appearance }: { label: string; appearance: string },
    box: HTMLElement | undefined,
    before: (Node | undefined)[],
    after: (Node | undefined)[],
  ): void {
    this.#box = box;
    withText(this.#label, label);
    // A box is labelled itself, so a group around it would say the question twice.
    setChildren(
      setAttributes(this.#group, { role: box && 'none' }),
      setAttributes(this.#legend, { 'aria-hidden': box && 'true', hidden: !label }),
      ...before,
      setAttributes(this.#options, { class: appearance }),
      ...after,
    );
  }
}
