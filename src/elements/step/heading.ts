import { say } from '../../core/form/wording.js';
import {
  create,
  keepIfEqual,
  setAttributes,
  setChildren,
  withText,
} from '../../dom/drawing/nodes.js';
import { labelText, markerSign, positionText, statusText } from '../../dom/drawing/step-status.js';
import type { PageStep } from '../../dom/page/page-workflow.js';

/** A step's heading. In the accordion it holds the button that opens the step. */
export class Heading {
  readonly element = create('div', { part: 'heading', role: 'heading', tabindex: -1 });

  /**
   * When what had the focus goes, Orca moves without a word to the first thing that it finds. Were
   * that the heading, it would not read it on its focus. A role makes the label a thing of its own.
   */
  readonly #label = create('span', { part: 'label', role: 'strong' });
  readonly #tag = create('span', { class: 'note' });
  readonly #position = create('span', { class: 'unseen' });
  readonly #title = create('span', { class: 'title' }, this.#label, ' ', this.#tag, this.#position);
  readonly #icon = create('slot', { name: 'icon' });
  readonly #marker = create('span', { part: 'marker', 'aria-hidden': 'true' });
  readonly #button = create('button', { type: 'button', part: 'header', 'aria-controls': 'panel' });

  constructor(step: PageStep) {
    this.#button.addEventListener('click', () => void step.workflow!.jump(step));
  }

  update(step: PageStep): void {
    const { isOpen } = step;
    const { layout, headingLevel } = step.workflow!;
    withText(this.#label, labelText(step));
    withText(this.#tag, step.data.optional && !step.skipped && say(step, 'optional'));
    withText(this.#position, ` ${positionText(step)} ${statusText(step)}`);
    setAttributes(this.element, { 'aria-level': headingLevel });
    if (layout !== 'accordion') {
      withText(this.#icon, '');
      return void setChildren(this.element, this.#icon, this.#title);
    }
    // The author's icon may stand in for the number.
    const sign = markerSign(step, (number) => withText(this.#icon, number) as Node);
    setAttributes(this.#button, { 'aria-expanded': `${isOpen}` });
    setChildren(
      this.element,
      setChildren(
        this.#button,
        setChildren(this.#marker, keepIfEqual(this.#marker.firstChild, sign)),
        this.#title,
      ),
    );
  }
}
