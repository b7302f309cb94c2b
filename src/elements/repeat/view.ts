import { isDisabledNow } from '../../core/form/disabled.js';
import { say } from '../../core/form/wording.js';
import type { Repeat } from '../../core/questions/repeat.js';
import type { Row } from '../../core/questions/row.js';
import { setText } from '../../dom/controls/added-nodes.js';
import { create, setAttributes, setChildren, withText } from '../../dom/drawing/nodes.js';
import { Batches } from './batches.js';

export type RepeatElement = HTMLElement & {
  addLabel: string;
  removeLabel: string;
};

/** One row's frame. It stays with its row, or Chromium would give a field its old row's name. */
class RowView {
  readonly element = create('div', { part: 'row', role: 'group', tabindex: -1 });

  readonly #label = create('p', { part: 'label', 'aria-hidden': 'true' });
  readonly #text = create('span');
  readonly #which = create('span', { class: 'unseen' });
  readonly #button = create('button', { type: 'button', part: 'remove', class: 'link' });

  constructor(slot: string, remove: () => void) {
    this.#button.append(this.#text, this.#which);
    // The second click of a double click would land on the next row's button.
    this.#button.addEventListener('click', ({ detail }) => detail > 1 || remove());
    this.element.append(this.#label, create('slot', { name: slot }), this.#button);
  }

  update(caption: string, removeLabel: string, button: Record<string, boolean>): HTMLElement {
    setText(this.#label, caption);
    setText(this.#text, removeLabel);
    setText(this.#which, ` ${caption}`);
    setAttributes(this.#button, button);
    return setAttributes(this.element, { 'aria-label': caption });
  }
}

/** All that a repeat draws. */
export class RepeatView {
  readonly addButton = create('button', { type: 'button', part: 'button add' });

  readonly #repeat: RepeatElement;
  readonly #remove: (row: Element) => void;
  readonly #content = create('slot');
  readonly #status = create('div', { class: 'unseen', role: 'status' });
  readonly #rows = new WeakMap<Element, RowView>();
  readonly #batches = new Batches();

  constructor(repeat: RepeatElement, add: () => void, remove: (row: Element) => void) {
    this.#repeat = repeat;
    this.#remove = remove;
    this.addButton.addEventListener('click', add);
  }

  frameOf(row: Element | undefined): HTMLElement | undefined {
    return row && this.#rows.get(row)?.element;
  }

  announce(text: string): void {
    // The same words again would not be read out.
    setText(this.#status, text === this.#status.textContent ? `${text}\u00a0` : text);
  }

  /** `keepsAdd` leaves Add in place even if there is no room for more. */
  update(root: ShadowRoot, node: Repeat, all: Map<Element, Row>, keepsAdd: boolean): void {
    const { addLabel, removeLabel } = this.#repeat;
    const rows = [...all].filter(([, row]) => !row.hidden);
    const disabled = isDisabledNow(node) || !!this.#repeat.closest('fieldset:disabled');
    const button = { disabled, hidden: rows.length <= node.fewest };
    const frames = rows.map(([element, { caption }]) => {
      const view =
        this.#rows.get(element) ?? new RowView(element.slot, () => this.#remove(element));
      this.#rows.set(element, view);
      return view.update(caption, removeLabel || say(node, 'remove'), button);
    });
    const hasAdd = keepsAdd || rows.length < node.most;
    setAttributes(this.addButton, { disabled });
    setChildren(
      root,
      this.#content,
      ...this.#batches.arrange(frames),
      hasAdd && withText(this.addButton, addLabel || say(node, 'add')),
      this.#status,
    );
  }
}
