import { focusedElement, hasFocus } from '../../dom/focus/focus.js';
import { listen } from '../../dom/page/events.js';
import type { ControlElement } from '../../dom/page/element-private-side.js';

/** Remembers where the user is typing, since a morph gives no warning before it loses that. */
export class Caret {
  #focused: ControlElement | undefined;
  #range: Parameters<ControlElement['setSelectionRange']> | undefined;

  /** `mend` is called before the caret's place is believed, in case a morph has just moved it. */
  follow(element: Element, signal: AbortSignal, mend: () => void): void {
    const note = (): void => {
      const focused = (this.#focused = hasFocus(element)
        ? (focusedElement() as ControlElement)
        : undefined);
      const { selectionStart: start, selectionEnd: end, selectionDirection } = focused ?? {};
      this.#range = start == null ? undefined : [start, end!, selectionDirection ?? undefined];
    };
    const noteSoon = (): void =>
      queueMicrotask(() => {
        mend();
        note();
      });
    listen(element, 'input', note, signal, true);
    listen(element, 'focusin focusout keyup mouseup', noteSoon, signal, true);
    listen(document, 'selectionchange', () => this.#focused && noteSoon(), signal, true);
  }

  restore(): void {
    const focused = this.#focused;
    const range = this.#range;
    if (focusedElement() === document.body) focused?.focus({ preventScroll: true });
    if (!range || focused !== focusedElement() || focused.selectionStart === null) return;
    // Setting it, even to where it is, would break off an input method's composition.
    if (focused.selectionStart !== range[0] || focused.selectionEnd !== range[1])
      focused.setSelectionRange(...range);
  }
}
