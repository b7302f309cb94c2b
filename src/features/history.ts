import type { Reason } from '../core/navigator.js';
import { report } from '../dom/console.js';
import { listen } from '../dom/events.js';
import type { Flow, FlowObserver } from '../dom/flow.js';

export interface HistorySettings {
  history: string | boolean | undefined;
}

/** The workflows that are keeping their step in the URL now. */
const users = new Set<StepHistory>();

/** Edits the query as text, since `URLSearchParams` would respell the page's own parameters. */
function urlWith(parameter: string, value: string): URL {
  const url = new URL(location.href);
  const pairs = url.search.slice(1).split('&').filter(Boolean);
  const position = pairs.findIndex((pair) => new URLSearchParams(pair).has(parameter));
  pairs[position < 0 ? pairs.length : position] = new URLSearchParams([
    [parameter, value],
  ]).toString();
  url.search = pairs.join('&');
  return url;
}

/** Keeps the open step in the query string, and follows the browser's Back and Forward. */
export class StepHistory implements FlowObserver {
  readonly #flow: Flow;
  readonly #settings: HistorySettings;
  /** The page that the workflow is on. A router may move to another while it is still mounted. */
  #pathname = '';

  constructor(flow: Flow, settings: HistorySettings) {
    this.#flow = flow;
    this.#settings = settings;
  }

  get #parameter(): string {
    const { history } = this.#settings;
    return history === '' || history === true ? 'step' : history || '';
  }

  get #inUrl(): string | undefined {
    return new URLSearchParams(location.search).get(this.#parameter) ?? undefined;
  }

  onConnect(signal: AbortSignal): void {
    this.#pathname = location.pathname;
    listen(window, 'popstate', () => void this.#follow(), signal);
    signal.addEventListener('abort', () => users.delete(this));
  }

  onScan(): void {
    const parameter = this.#parameter;
    if (!parameter || users.has(this) || !this.#flow.element.isConnected) return;
    if ([...users].some((other) => other.#parameter === parameter))
      report(
        this.#flow.element,
        `shares the URL parameter "${parameter}" with another workflow. Give it its own, as in history="other".`,
      );
    users.add(this);
    this.#flow.wishes.url = this.#inUrl;
  }

  onMove(reason?: Reason): void {
    if (reason !== 'history') this.#record(!!reason && reason !== 'path');
  }

  async #follow(): Promise<void> {
    const flow = this.#flow;
    if (!this.#parameter || location.pathname !== this.#pathname || flow.navigator.finished) return;
    const asked = this.#inUrl;
    flow.sheet!.look();
    const step = flow.stepNamed(asked) ?? flow.path[0];
    // The user may have pressed Forward twice, or Back again, while a check was running.
    if (step && flow.navigator.cancel()) await flow.jump(step, 'history');
    if (asked === this.#inUrl) this.#record(false);
  }

  #record(isNewEntry: boolean): void {
    const { navigator, path } = this.#flow;
    const name = navigator.current?.name;
    if (!this.#parameter || !name || name === this.#inUrl || !this.#flow.element.isConnected)
      return;
    // A URL without the parameter stands for the first step.
    if (!isNewEntry && this.#inUrl === undefined && navigator.current === path[0]) return;
    this.#pathname = location.pathname;
    try {
      history[isNewEntry ? 'pushState' : 'replaceState'](
        history.state,
        '',
        urlWith(this.#parameter, name),
      );
    } catch (fault) {
      // Safari limits how often, and a sandboxed frame forbids it.
      report(this.#flow.element, `can't keep its step in the URL. ${String(fault)}`, 'warn');
    }
  }
}
