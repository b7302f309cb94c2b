import type { FormNode } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import type { RankedOption } from '../../core/questions/ranking.js';
import { setAttribute, setText } from '../../dom/controls/added-nodes.js';
import { icon } from '../../dom/drawing/icons.js';
import { create, setAttributes } from '../../dom/drawing/nodes.js';

const moveButton = (path: string): HTMLButtonElement =>
  create('button', { type: 'button', part: 'move' }, icon(path));

/** Firefox, which names no vendor, says a new description twice unless the button seems new too. */
function renew(button: HTMLElement): void {
  if (navigator.vendor || button.matches(':focus')) return;
  button.role = 'none';
  button.role = null;
}

/** @sealed */
interface ItemState {
  isFirst: boolean;
  isLast: boolean;
  isDisabled: boolean;
  /** The ids of the hint and the error. */
  notes: string | null;
}

/** What is drawn for one option. It stays with that option, and so does the focus. */
export class Item {
  readonly number = create('span', { part: 'number' });
  readonly handle = create(
    'span',
    { part: 'handle' },
    icon('M6 3.5v0M10 3.5v0M6 8v0M10 8v0M6 12.5v0M10 12.5v0'),
    this.number,
  );
  readonly up = moveButton('M8 13V3M3.75 7.25L8 3l4.25 4.25');
  readonly down = moveButton('M8 3v10M3.75 8.75L8 13l4.25-4.25');
  readonly element = create('li', { part: 'item' });
  option!: RankedOption;

  readonly #label = create('div');
  readonly #description = create('div', { class: 'note' });

  constructor() {
    const words = create('div', { class: 'words' }, this.#label, this.#description);
    this.element.append(this.handle, words, this.up, this.down);
  }

  update(speaker: FormNode, { isFirst, isLast, isDisabled, notes }: ItemState): void {
    const { label, description = '' } = this.option;
    setText(this.#label, label);
    setText(this.#description, description);
    setAttribute(this.element, 'aria-disabled', isDisabled && 'true');
    for (const [button, key, isAtEnd] of [
      [this.up, 'moveUp', isFirst],
      [this.down, 'moveDown', isLast],
    ] as const) {
      if (notes !== button.getAttribute('aria-describedby')) renew(button);
      setAttributes(button, {
        'aria-label': say(speaker, key, { label }),
        // `disabled` would drop the focus as the option reaches an end.
        'aria-disabled': isAtEnd && 'true',
        disabled: isDisabled,
        'aria-describedby': notes,
      });
    }
  }
}
