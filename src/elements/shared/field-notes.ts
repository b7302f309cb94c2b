import { isUnanswered } from '../../core/form/answers.js';
import type { Field } from '../../core/form/tree.js';
import { alertIcon, tickIcon } from '../../dom/drawing/icons.js';
import { create, withText } from '../../dom/drawing/nodes.js';
import { adoptPageStyles } from '../../dom/drawing/page-styles.js';
import { HintAndError } from '../../dom/errors/hint-and-error.js';
import { model } from '../../dom/page/element-private-side.js';
import { formOf } from '../../dom/page/page-form.js';

interface Host extends HTMLElement {
  readonly [model]: Field;
  hint: string;
}

/** What a field draws beside its controls: its hint, and its error or a tick. */
export class FieldNotes {
  readonly #host: Host;
  #texts: HintAndError | undefined;
  #hintPart: HTMLElement | undefined;
  #errorPart: HTMLElement | undefined;
  #markPart: HTMLElement | undefined;

  constructor(host: Host) {
    this.#host = host;
  }

  /** The hint and the error as children, where a control's `aria-describedby` can reach them. */
  get nodes(): (HTMLElement | undefined)[] {
    return this.#texts?.nodes ?? [];
  }

  /**
   * Brings those up to date, before the parts are drawn. `makesControls` says that the kit has made
   * the field's controls, so that no framework expects to find it empty.
   */
  describeControls(makesControls: boolean): void {
    const host = this.#host;
    const texts = (this.#texts ??= new HintAndError(host[model]));
    adoptPageStyles(host);
    formOf(host[model])?.quietly(() => texts.update(host.hint, makesControls));
  }

  hintPart(): HTMLElement | undefined {
    if (!this.#host.hint) return undefined;
    this.#hintPart ??= create(
      'div',
      { part: 'hint', class: 'note' },
      create('slot', { name: 'wf-hint' }),
    );
    withText(this.#hintPart.lastElementChild!, this.#texts!.unplaced.hint);
    return this.#hintPart;
  }

  /** A tick or the error. Neither relies on colour. */
  verdictPart(): HTMLElement | undefined {
    const field = this.#host[model];
    if (field.valid && !isUnanswered(field))
      return (this.#markPart ??= create('span', { part: 'mark' }, tickIcon()));
    if (!field.message) return undefined;
    this.#errorPart ??= create(
      'div',
      { part: 'error' },
      alertIcon(),
      create('slot', { name: 'wf-error' }),
    );
    withText(this.#errorPart.lastElementChild!, this.#texts!.unplaced.error);
    return this.#errorPart;
  }
}
