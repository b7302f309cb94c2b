import type { FormNode } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import type { SearchOption } from '../../core/search/option-list.js';
import { setText } from '../../dom/controls/added-nodes.js';
import { create, setAttributes } from '../../dom/drawing/nodes.js';

/** The options that a search with `multiple` has chosen, each with a button that removes it. */
export class Tags {
  readonly #field: FormNode;
  readonly #remove: (value: string) => void;
  /** By value, in the order that they were picked. */
  readonly #tags = new Map<string, HTMLElement>();

  constructor(field: FormNode, remove: (value: string) => void) {
    this.#field = field;
    this.#remove = remove;
  }

  get lastValue(): string | undefined {
    return [...this.#tags.keys()].at(-1);
  }

  /** The button of the tag that follows this one. */
  buttonAfter(value: string): HTMLElement | undefined {
    const values = [...this.#tags.keys()];
    return this.#tags.get(values[values.indexOf(value) + 1]!)?.querySelector('button') ?? undefined;
  }

  draw(chosen: SearchOption[], disabled: boolean): HTMLElement[] {
    const tags = this.#tags;
    const values = new Set(chosen.map(({ value }) => value));
    for (const value of tags.keys()) if (!values.has(value)) tags.delete(value);
    for (const { value, label } of chosen) {
      const tag = tags.get(value) ?? this.#create(value);
      tags.set(value, tag);
      setText(tag.firstElementChild!, label);
      setAttributes(tag.lastElementChild!, {
        'aria-label': say(this.#field, 'removeChosen', { label }),
        disabled,
      });
    }
    return [...tags.values()];
  }

  #create(value: string): HTMLElement {
    const button = create('button', { type: 'button', part: 'remove' });
    // The second click of a double click would land on the next tag's button.
    button.addEventListener('click', ({ detail }) => detail < 2 && this.#remove(value));
    return create('span', { part: 'tag' }, create('bdi'), button);
  }
}
