import { authorsIds, createNote, describeBy, hasNotes } from '../../dom/description.js';
import type { Field } from '../../dom/field.js';
import { setAttribute, setText } from '../../dom/own-nodes.js';

type Kind = 'hint' | 'error';

/**
 * Makes a field's hint and error its controls' accessible description. Id references don't cross
 * shadow roots, so the text has to be in the light DOM. But an added child fails React's hydration:
 * around the author's controls, until the user meets an error, the text stays in the shadow root and is
 * repeated in `aria-description`.
 */
export class Notes {
  /** The text that the shadow root has to show itself. */
  readonly unplaced: Record<Kind, string> = { hint: '', error: '' };

  readonly #host: HTMLElement;
  readonly #field: Field;
  readonly #nodes: Partial<Record<Kind, HTMLElement | undefined>> = {};
  #mayAddChildren = false;
  #describedInline = false;

  constructor(host: HTMLElement, field: Field) {
    this.#host = host;
    this.#field = field;
    host.addEventListener('focusin', () => this.#describedInline && field.host!.requestUpdate());
  }

  get nodes(): (HTMLElement | undefined)[] {
    return [this.#nodes.hint, this.#nodes.error];
  }

  update(hint: string, makesControls: boolean): void {
    const field = this.#field;
    const { message, requiredIf, seats, host } = field;
    this.#mayAddChildren ||=
      !!(field.errorOf('rule') ?? field.errorOf('check')) ||
      seats.some(({ control }) => control.matches(':focus') && authorsIds(control).length > 0);
    const asChild = makesControls || this.#mayAddChildren;
    this.#place('hint', hint, asChild);
    this.#place('error', message, asChild);
    const inline = Object.values(this.unplaced).join(' ').trim();

    for (const { control } of seats) {
      if (control.type === 'hidden') continue;
      // A clone may have come with an error of ours.
      if (message || field.wasInvalid || hasNotes(control))
        setAttribute(control, 'aria-invalid', message ? 'true' : null);
      describeBy(control, this.nodes);
      if (inline || this.#describedInline)
        setAttribute(control, 'aria-description', inline || null);
      if (host!.requiredIf && control.type !== 'radio')
        setAttribute(control, 'aria-required', requiredIf ? 'true' : null);
    }
    this.#describedInline = !!inline;
  }

  #place(kind: Kind, text: string, asChild: boolean): void {
    const isPlaced = text && asChild;
    this.unplaced[kind] = isPlaced ? '' : text;
    if (!isPlaced) this.#nodes[kind]?.remove();
    const node = (this.#nodes[kind] = isPlaced ? (this.#nodes[kind] ?? createNote()) : undefined);
    if (!node) return;
    setAttribute(node, 'slot', `wf-${kind}`);
    setText(node, text);
    if (node.parentNode !== this.#host) this.#host.append(node);
  }
}
