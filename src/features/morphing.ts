import type { Answer, Change } from '../dom/answer.js';
import { nameOf, type Control } from '../dom/controls.js';
import { listen, originOf } from '../dom/events.js';
import type { Flow, FlowObserver } from '../dom/flow.js';
import { focusedElement, hasFocus } from '../dom/focus.js';
import { isOwn } from '../dom/own-nodes.js';
import type { Prefill } from '../dom/prefill.js';
import { resetControl, writeControls } from '../dom/writing.js';

type TurboEvent = CustomEvent<{ newElement?: Element }>;
type HtmxEvent = CustomEvent<{ requestConfig?: { elt: Element } }>;

/**
 * Keeps answers, step and focus while Turbo or htmx morphs the page. A morph sets each control to
 * the server's markup without an event, and takes out the controls that the kit has made.
 */
export class Morphing implements FlowObserver {
  readonly #flow: Flow;
  readonly #prefill: Prefill;
  #restore: (() => void) | undefined;
  /** Whether new controls stand for the old ones. After a plain swap they start afresh. */
  #isMorph = false;

  constructor(flow: Flow, prefill: Prefill) {
    this.#flow = flow;
    this.#prefill = prefill;
  }

  onConnect(signal: AbortSignal): void {
    const finish = (): void => {
      const restore = this.#restore;
      this.#restore = undefined;
      if (!signal.aborted) restore?.();
    };
    const beforeTurbo = (event: TurboEvent): void => {
      // Turbo lets the kit's nodes stay, so that a frame in one of them doesn't reload.
      if (isOwn(originOf(event)) && !event.detail.newElement) event.preventDefault();
      if (this.#restore) return;
      this.#isMorph = true;
      this.#remember();
      queueMicrotask(finish);
    };
    const beforeHtmx = ({ detail }: HtmxEvent): void => {
      const asker = detail.requestConfig?.elt.closest('[hx-swap],[data-hx-swap]');
      this.#isMorph = !!asker?.matches('[hx-swap^=morph],[data-hx-swap^=morph]');
      this.#remember();
    };
    listen(window, 'turbo:before-morph-element', beforeTurbo, signal);
    listen(window, 'htmx:beforeSwap', beforeHtmx, signal);
    listen(window, 'htmx:afterSwap', finish, signal, true);
  }

  /** htmx may wait, for a swap delay or a view transition, while the user types on. */
  onChange(changes: Change[]): void {
    if (this.#restore && changes.some(({ cause }) => cause === 'user')) this.#remember();
  }

  #remember(): void {
    const flow = this.#flow;
    const { sheet, navigator } = flow;
    // The outer workflow's answers include these.
    if (flow.outer) return;
    sheet!.look();
    const entered = new Map<string, unknown>();
    for (const answer of flow.answers)
      if (answer.touched) entered.set(answer.key, answer.readAsTyped());
    // An error that has been cleared has to count as new if the server sends it again.
    for (const field of flow.fields)
      if (!field.errorOf('server')) field.host?.removeAttribute('error');
    const step = navigator.current;
    const stepName = step?.name;
    const focused = hasFocus(flow.element) ? (focusedElement() as Control) : undefined;
    const { selectionStart, selectionEnd } = focused ?? {};

    this.#restore = () => {
      for (const answer of flow.answers) writeBack(answer, entered);
      sheet!.invalidate();
      sheet!.sync();
      if (this.#isMorph) {
        // Where it has no ids to go by, a morph turns one step or field into another, or replaces it.
        const isDisplaced = step?.name !== stepName || !flow.path.includes(step!);
        this.#prefill.fill(entered, 'script');
        const twin = flow.path.find(({ name }) => name === stepName);
        if (isDisplaced && twin) navigator.force(twin, 'path');
      }
      if (focusedElement() === document.body) focused?.focus({ preventScroll: true });
      if (focused?.selectionStart != null && focused === focusedElement())
        focused.setSelectionRange(selectionStart!, selectionEnd!);
    };
  }
}

/** Silent, and ahead of the next scan, which then finds nothing changed. */
function writeBack(answer: Answer, entered: Map<string, unknown>): void {
  const { key, seats, controls } = answer;
  const renamed = seats.find(
    ({ control, field, name }) => (field.host?.name || nameOf(control)) !== name,
  );
  const value = entered.get(key);
  if (renamed) {
    for (const { control } of renamed.field.seats)
      if (isOwn(control)) resetControl(control, () => {});
  } else if (entered.has(key)) writeControls(controls, Array.isArray(value), value);
  // What the server puts in a field is no entry, so its next morph may change that.
  else answer.cause = 'default';
}
