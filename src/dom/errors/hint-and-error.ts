import { isHidden, isRadio } from '../../core/form/control-values.js';
import type { Field } from '../../core/form/tree.js';
import { setAttribute, setText } from '../controls/added-nodes.js';
import { elementOf } from '../page/element-private-side.js';
import { authorsIds, createNote, describeBy, hasNotes } from './aria-descriptions.js';

type Kind = 'spoken' | 'hint' | 'error';

/**
 * Makes a field's hint and error its controls' accessible description. Id references don't cross
 * shadow roots, so the text has to be in the light DOM. But an added child fails React's hydration:
 * around the author's controls, until the user meets an error, the text stays in the shadow root and is
 * repeated in `aria-description`.
 */
export class HintAndError {
  /** The text that the shadow root has to show itself. */
  readonly unplaced: Record<Kind, string> = { spoken: '', hint: '', error: '' };

  readonly #field: Field;
  readonly #nodes: Partial<Record<Kind, HTMLElement | undefined>> = {};
  #mayAddChildren = false;
  #describedInline = false;

  constructor(field: Field) {
    this.#field = field;
    const host = elementOf(field);
    host.addEventListener('focusin', () => this.#describedInline && host.requestUpdate());
  }

  get nodes(): (HTMLElement | undefined)[] {
    return Object.values(this.#nodes);
  }

  update(hint: string, makesControls: boolean): void {
    const field = this.#field;
    const { message, controls } = field;
    this.#mayAddChildren ||=
      !!(field.errorOf('rule') ?? field.errorOf('check')) ||
      controls.map(elementOf).some((it) => it.matches(':focus') && authorsIds(it).length > 0);
    const asChild = makesControls || this.#mayAddChildren;
    this.#place('spoken', field.spoken ?? '', asChild);
    this.#place('hint', hint, asChild);
    this.#place('error', message, asChild);
    const inline = Object.values(this.unplaced).filter(Boolean).join(' ');

    for (const control of controls) {
      // A field of several answers ties each note to the controls that it is about.
      if (isHidden(control) || field.readWhole) continue;
      const element = elementOf(control);
      // A clone may have come with an error of ours.
      if (message || field.wasInvalid || hasNotes(element))
        setAttribute(element, 'aria-invalid', message ? 'true' : null);
      describeBy(element, this.nodes);
      if (inline || this.#describedInline)
        setAttribute(element, 'aria-description', inline || null);
      if (field.data.requiredIf && !isRadio(control))
        setAttribute(element, 'aria-required', field.isRequiredNow ? 'true' : null);
    }
    this.#describedInline = !!inline;
  }

  #place(kind: Kind, text: string, asChild: boolean): void {
    const host = elementOf(this.#field);
    const isPlaced = text && asChild;
    this.unplaced[kind] = isPlaced ? '' : text;
    if (!isPlaced) this.#nodes[kind]?.remove();
    const node = (this.#nodes[kind] = isPlaced ? (this.#nodes[kind] ?? createNote()) : undefined);
    if (!node) return;
    setAttribute(node, 'slot', `wf-${kind}`);
    setText(node, text);
    if (node.parentNode !== host) host.append(node);
  }
}
