import { listen } from '../../dom/events.js';
import type { Flow, FlowObserver } from '../../dom/flow.js';

/** Where there is no `field-sizing` for the print styles, has each textarea fit its text on paper. */
export class Printing implements FlowObserver {
  readonly #flow: Flow;

  constructor(flow: Flow) {
    this.#flow = flow;
  }

  onConnect(signal: AbortSignal): void {
    if (!CSS.supports('field-sizing', 'content'))
      listen(window, 'beforeprint', () => this.#fit(), signal);
  }

  #fit(): void {
    for (const textarea of this.#flow.element.querySelectorAll('textarea')) {
      const { style, scrollHeight, offsetHeight, clientHeight } = textarea;
      const { minHeight } = style;
      style.minHeight = `${scrollHeight + offsetHeight - clientHeight}px`;
      addEventListener('afterprint', () => (style.minHeight = minHeight), { once: true });
    }
  }
}
