import type { Opening } from '../../core/form/opening-step.js';
import type { Reason } from '../../core/navigator.js';
import { report } from '../../dom/page/console.js';
import { listen } from '../../dom/page/events.js';
import { features } from '../../dom/page/features.js';
import { formOf } from '../../dom/page/page-form.js';
import type { PageWorkflow, WorkflowObserver } from '../../dom/page/page-workflow.js';
import type { WorkflowController } from '../../dom/workflow/controller.js';

interface HistorySettings {
  history?: string | boolean | undefined;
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
export class StepHistory implements WorkflowObserver {
  readonly #workflow: PageWorkflow;
  readonly #opening: Opening;
  /** The page that the workflow is on. A router may move to another while it is still mounted. */
  #pathname = '';
  #isLate = false;

  constructor({ workflow, opening }: WorkflowController) {
    this.#workflow = workflow;
    this.#opening = opening;
  }

  get #parameter(): string {
    const { history } = this.#workflow.data as HistorySettings;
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

  onLoad(): void {
    const parameter = this.#parameter;
    if (!parameter || users.has(this) || !this.#workflow.data.isConnected) return;
    if ([...users].some((other) => other.#parameter === parameter))
      report(
        this.#workflow.data,
        `shares the URL parameter "${parameter}" with another workflow. Give it its own, as in history="other".`,
      );
    users.add(this);
    this.#opening.wish('url', this.#inUrl);
    this.#isLate = !!this.#workflow.navigator.current;
  }

  /** A step was open before this code came, so no move will put it in the URL. */
  onLoaded(): void {
    if (!this.#isLate || features.parts?.lacks?.()) return;
    this.#isLate = false;
    this.#record(false);
  }

  onMove(reason?: Reason): void {
    if (reason !== 'history') this.#record(!!reason && reason !== 'path');
  }

  async #follow(): Promise<void> {
    const workflow = this.#workflow;
    if (!this.#parameter || location.pathname !== this.#pathname || workflow.navigator.isFinished)
      return;
    const asked = this.#inUrl;
    formOf(workflow)!.look();
    const step = workflow.stepNamed(asked) ?? workflow.path[0];
    // The user may have pressed Forward twice, or Back again, while a check was running.
    if (step && workflow.navigator.cancel()) await workflow.jump(step, 'history');
    if (asked === this.#inUrl) this.#record(false);
  }

  #record(isNewEntry: boolean): void {
    const { navigator, path } = this.#workflow;
    const name = navigator.current?.name;
    if (!this.#parameter || !name || name === this.#inUrl || !this.#workflow.data.isConnected)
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
      report(this.#workflow.data, `can't keep its step in the URL. ${String(fault)}`, 'warn');
    }
  }
}
