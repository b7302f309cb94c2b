import type { FieldAttributes } from '../../core/form/given-data.js';
import type { Field } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import { setAttribute, setText } from '../../dom/controls/added-nodes.js';
import { labelOf } from '../../dom/controls/labels.js';
import type { Addition } from '../../dom/drawing/additions.js';
import { boxOf, extrasOf } from '../../dom/drawing/input-extras.js';
import { create, setAttributes } from '../../dom/drawing/nodes.js';
import { report } from '../../dom/page/console.js';
import { listen } from '../../dom/page/events.js';
import { elementOf, setState, type ControlElement } from '../../dom/page/element-private-side.js';
import { formOf } from '../../dom/page/page-form.js';
import { workflowOf } from '../../dom/page/page-workflow.js';
import { isBeingParsed } from '../../dom/page/traversal.js';

export interface RevealAttributes extends FieldAttributes {
  readonly reveal?: boolean;
}

/** On a password that shows, so that a clone such as Turbo's cache can be hidden again. */
const SHOWN = 'data-wf-shown';

function setShown(box: ControlElement, isShown: boolean): void {
  const { selectionStart, selectionEnd, selectionDirection } = box;
  // A spelling checker may send the text to a server, and a phone would change it.
  if (isShown)
    setAttributes(box, { spellcheck: 'false', autocapitalize: 'none', autocorrect: 'off' });
  setAttribute(box, SHOWN, isShown);
  box.type = isShown ? 'text' : 'password';
  // Chromium moves the caret to the start when it next lays the box out.
  box.getBoundingClientRect();
  // In Safari this would take the focus too.
  if (box.matches(':focus'))
    box.setSelectionRange(selectionStart, selectionEnd, selectionDirection!);
}

export class Reveal implements Addition {
  readonly #field: Field<RevealAttributes>;
  readonly #button = create('button', { type: 'button', part: 'button reveal' });
  /** There is one while the password shows. */
  #showing: AbortController | undefined;

  constructor(field: Field) {
    this.#field = field;
    this.#button.addEventListener('click', () => this.#toggle());
    // The box keeps its caret and a phone its keyboard, and half a password isn't judged.
    this.#button.addEventListener('mousedown', (event) => {
      if (this.#box?.matches(':focus')) event.preventDefault();
    });
    // A field is judged when its control is left, and Tab leaves this one by way of the button.
    this.#button.addEventListener('focusout', ({ relatedTarget }) =>
      this.#box?.dispatchEvent(
        new FocusEvent('focusout', { bubbles: true, composed: true, relatedTarget }),
      ),
    );
  }

  get #box(): ControlElement | undefined {
    const box = boxOf(this.#field);
    const isPassword = box?.type === 'password' || box?.hasAttribute(SHOWN);
    return isPassword ? box : undefined;
  }

  onScan(): void {
    const field = this.#field;
    const box = this.#box;
    if (!box || !field.data.reveal) this.hide();
    if (!box && field.data.reveal && !isBeingParsed(elementOf(field)))
      report(elementOf(field), 'has no password to reveal. Give it type="password".', 'warn');
    if (!box) return;
    // A morph or a framework may have hidden it, and a clone may have come shown.
    const isShown = !!this.#showing;
    if (isShown !== (box.type === 'text') || isShown !== box.hasAttribute(SHOWN))
      setShown(box, isShown);
    for (const { answer } of field.controls) if (answer) answer.secret = true;
  }

  onChange(): void {
    this.#button.disabled = !!this.#box?.matches(':disabled');
    if (this.#button.disabled) this.hide();
  }

  beforeDraw(): void {
    const field = this.#field;
    const hasButton = !!(field.data.reveal && this.#box);
    const action = this.#showing ? 'hide' : 'show';
    extrasOf(field).parts.button = hasButton ? this.#button : undefined;
    elementOf(field)[setState]('revealable', hasButton);
    setText(this.#button, say(field, action));
    setAttribute(
      this.#button,
      'aria-label',
      say(field, `${action}Label`, { label: labelOf(field) }),
    );
    this.onChange();
  }

  hide(): void {
    if (!this.#showing) return;
    this.#showing.abort();
    this.#showing = undefined;
    this.#apply();
  }

  #show(): void {
    const { signal } = (this.#showing = new AbortController());
    const { form } = this.#box!;
    // Browsers keep what a text box held, to suggest it later or to restore it on Back.
    if (form) listen(form, 'submit reset', () => this.hide(), signal, true);
    listen(window, 'pagehide', () => this.hide(), signal);
    this.#apply();
  }

  #toggle(): void {
    const field = this.#field;
    if (this.#showing) this.hide();
    else this.#show();
    workflowOf(field)?.announce(say(field, this.#showing ? 'passwordShown' : 'passwordHidden'));
  }

  #apply(): void {
    const box = this.#box;
    const change = (): void => box && setShown(box, !!this.#showing);
    const form = formOf(this.#field);
    if (form) form.quietly(change);
    else change();
    elementOf(this.#field).requestUpdate();
  }
}
