import type { Field } from '../../dom/field.js';
import { createOwn, setAttribute, setText, uniqueId } from '../../dom/own-nodes.js';

type Kind = 'hint' | 'error';

/**
 * Makes a field's hint and error its controls' accessible description. Id references don't cross
 * shadow roots, so the text has to be in the light DOM. But an added child fails React's hydration:
 * around the author's controls, until the user acts, the text stays in the shadow root and is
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
  }

  get nodes(): (HTMLElement | undefined)[] {
    return [this.#nodes.hint, this.#nodes.error];
  }

  update(hint: string, makesControls: boolean): void {
    const field = this.#field;
    const { message, requiredIf, seats, host } = field;
    this.#mayAddChildren ||=
      makesControls ||
      field.valid === true ||
      !!(field.errorOf('rule') ?? field.errorOf('check')) ||
      field.edited;
    const ids = [this.#place('hint', hint), this.#place('error', message)];
    const inline = Object.values(this.unplaced).join(' ').trim();

    for (const { control } of seats) {
      if (control.type === 'hidden') continue;
      const describedBy = control.getAttribute('aria-describedby') ?? '';
      const theirs = describedBy.split(' ').filter((id) => !id.startsWith('wf-note'));
      setAttribute(
        control,
        'aria-describedby',
        [...theirs, ...ids].filter(Boolean).join(' ') || null,
      );
      if (inline || this.#describedInline)
        setAttribute(control, 'aria-description', inline || null);
      // A clone may have come with an error of ours.
      if (message || field.wasInvalid || describedBy.includes('wf-note'))
        setAttribute(control, 'aria-invalid', message ? 'true' : null);
      if (host!.requiredIf && control.type !== 'radio')
        setAttribute(control, 'aria-required', requiredIf ? 'true' : null);
    }
    this.#describedInline = !!inline;
  }

  /** Gives the id of the note's node, if it has one. */
  #place(kind: Kind, text: string): string | undefined {
    let node = this.#nodes[kind];
    const isPlaced = text && this.#mayAddChildren;
    this.unplaced[kind] = isPlaced ? '' : text;
    if (!isPlaced) {
      node?.remove();
      return (this.#nodes[kind] = undefined);
    }
    node ??= this.#nodes[kind] = Object.assign(createOwn('span'), {
      id: `wf-note-${uniqueId()}`,
      slot: `wf-${kind}`,
    });
    setText(node, text);
    if (node.parentNode !== this.#host) this.#host.append(node);
    return node.id;
  }
}
