import { listen } from '../../dom/events.js';
import type { Flow, FlowObserver } from '../../dom/flow.js';
import { focusedElement } from '../../dom/focus.js';
import { ancestorsOf } from '../../dom/tree.js';

/** A modal dialog that is hidden along with its step or branch would still block the whole page. */
export function closeUnseenModals({ element }: Flow): void {
  // One in a component's shadow root is found by the focus that it holds.
  const around = ancestorsOf(focusedElement());
  const holders = around.slice(0, Math.max(around.indexOf(element), 0));
  for (const dialog of [...holders, ...element.querySelectorAll('dialog[open]')])
    if (
      dialog instanceof HTMLDialogElement &&
      dialog.matches(':modal') &&
      !dialog.checkVisibility()
    )
      dialog.close();
}

/** Closes the modals that a condition hides, and those that a script opens in a closed step. */
export class Modals implements FlowObserver {
  readonly #flow: Flow;

  constructor(flow: Flow) {
    this.#flow = flow;
  }

  onConnect(signal: AbortSignal): void {
    listen(this.#flow.element, 'toggle', () => closeUnseenModals(this.#flow), signal, true);
  }

  onReroute(): void {
    // An option's details are hidden only when it is next drawn.
    queueMicrotask(() => closeUnseenModals(this.#flow));
  }

  onScan(): void {
    this.onReroute();
  }
}
