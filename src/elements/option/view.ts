import { create, setAttributes, setChildren, withText } from '../../dom/drawing/nodes.js';

/** @sealed */
interface OptionLook {
  label: string;
  hasInput: boolean;
  isDisabled: boolean;
  /** Its text is a description under the label. */
  isDescribed: boolean;
  showsDetails: boolean;
}

/** What an option draws around its input, its text and its details. */
export class OptionView {
  readonly #title = create('div');
  readonly #text = create('slot');
  readonly #label = create('div', { part: 'label' });
  readonly #row = create(
    'div',
    { class: 'row' },
    create('slot', { name: 'wf-control' }),
    this.#label,
  );
  readonly #details = create('div', { part: 'details' }, create('slot', { name: 'details' }));

  constructor(root: ShadowRoot) {
    root.append(this.#row, this.#details);
  }

  update({ label, hasInput, isDisabled, isDescribed, showsDetails }: OptionLook): void {
    setAttributes(this.#row, { hidden: !hasInput });
    setChildren(
      setAttributes(this.#label, { class: isDisabled && 'disabled' }),
      withText(setAttributes(this.#title, { class: isDescribed && 'strong' }), label),
      setAttributes(this.#text, { class: !!label && 'note', hidden: !!label && !isDescribed }),
    );
    setAttributes(this.#details, { hidden: !showsDetails });
  }
}
