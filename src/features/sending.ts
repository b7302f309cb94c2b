import { isUsableDelay } from '../core/limits.js';
import type { Complaint } from '../core/server-errors.js';
import { isText } from '../core/values.js';
import { verdictOf } from '../core/verdicts.js';
import type { ErrorBoard } from '../dom/error-board.js';
import { emit, emitAndCollect, listen, originOf } from '../dom/events.js';
import type { Flow, FlowObserver } from '../dom/flow.js';
import { fetchForm, isRedirectToPage, redirectIn, settingOf } from './ajax.js';
import { requestSubmit, type FormGate, type Submitter } from './form-gate.js';
import { rehearseSubmit } from './submit-event.js';

/** A form with a target leaves the page in place, so nothing tells us when it has been answered. */
const TARGETED_PAUSE = 1000;
/** How long to hold back a second request where `timeout` sets no limit. */
const LONGEST_PAUSE = 30_000;

// What Turbo, htmx 2, htmx 4 and Rails' UJS fire on a form that they send.
const REQUEST_STARTS = 'turbo:submit-start htmx:beforeSend htmx:before:request ajax:send';
const REQUEST_ENDS = 'turbo:submit-end htmx:afterRequest htmx:finally:request ajax:complete';

/** Whether the reply to a form with this target takes the place of this page. */
const replacesPage = (target: string): boolean =>
  /^(_self|_parent|_top|)$/i.test(target) || target === window.name;

/** Takes a checked form from `wf-submit` to the server, natively, by fetch or by the page. */
export class Sending implements FlowObserver {
  readonly #flow: Flow;
  readonly #gate: FormGate;
  readonly #errors: ErrorBoard;
  /** Runs while the browser, or the page's library, waits for the reply. */
  #leaving: ReturnType<typeof setTimeout> | undefined;
  /** The page has seen a `submit`, so a library's next request for the form is its sending. */
  #mayBeTakenOver = false;

  constructor(flow: Flow, gate: FormGate, errors: ErrorBoard) {
    this.#flow = flow;
    this.#gate = gate;
    this.#errors = errors;
  }

  get isLeaving(): boolean {
    return this.#leaving !== undefined;
  }

  /** Runs within the navigator's attempt, once every check has passed. */
  async send(submitter: Submitter, ajax: boolean, signal: AbortSignal): Promise<boolean> {
    const flow = this.#flow;
    const detail = { value: flow.value(), signal };
    const { work, cancelled: byPage } = emitAndCollect(flow.element, 'wf-submit', detail);
    if (signal.aborted || (byPage && !work.length)) return false;

    if (work.length) {
      flow.setActivity('sending');
      flow.navigator.committed = byPage;
      if (byPage) flow.notify('onSend', true);
      const complaints = await this.#await(work, signal);
      if (signal.aborted) return false;
      if (complaints.length) return this.#refuse(complaints);
    }
    const { form } = flow;
    if (byPage || !form) return this.#finish();
    // A button that the page has removed meanwhile would make the form throw.
    const button = submitter?.form === form ? submitter : undefined;
    flow.sheet!.look();
    this.#errors.clearFromServer();
    const target =
      settingOf(form, button, 'target') ||
      (document.querySelector<HTMLBaseElement>('base[target]')?.target ?? '');
    // A button with a window of its own, such as Preview, leaves the form to be sent later.
    const isAside = button?.hasAttribute('formtarget') && !replacesPage(target);
    if (!isAside) flow.notify('onSend', true);
    // A dialog's form sends no request: it closes the dialog.
    const isRequest = settingOf(form, button, 'method') !== 'dialog';
    this.#mayBeTakenOver = true;
    if (ajax && isRequest && !isAside) return this.#sendByFetch(form, button, signal);
    if (this.#gate.release(() => requestSubmit(form, button)) && isRequest)
      this.#leave(replacesPage(target) ? undefined : TARGETED_PAUSE);
    return true;
  }

  complete(): void {
    this.#abandon();
    this.#finish();
  }

  onConnect(signal: AbortSignal): void {
    const stay = (): void => this.#stay();
    listen(window, 'pageshow', stay, signal);
    // The user has pressed Stop.
    const { navigation } = window as { navigation?: EventTarget };
    if (navigation) listen(navigation, 'navigateerror', stay, signal);
    signal.addEventListener('abort', stay);

    const isOurs = (event: Event): boolean =>
      this.#mayBeTakenOver && originOf(event) === this.#flow.form;
    listen(window, REQUEST_STARTS, (event) => isOurs(event) && this.#leave(), signal);
    listen(window, REQUEST_ENDS, (event) => isOurs(event) && stay(), signal, true);
  }

  onChange(): void {
    this.#stay();
  }

  onMove(): void {
    this.#stay();
  }

  onSend(leaving: boolean): void {
    if (!leaving) this.#stay();
  }

  onComplete(): void {
    this.#stay();
  }

  async #await(work: unknown[], signal: AbortSignal): Promise<Complaint[]> {
    const onFault = (fault: unknown): void => console.error(fault, this.#flow.element);
    // A resolved string is the work's result, such as a token, and no message.
    const checks = work.map((promise) => async () => {
      const result: unknown = await promise;
      return isText(result) || result;
    });
    return (await Promise.all(checks.map((check) => verdictOf(check, signal, onFault)))).flat();
  }

  async #sendByFetch(
    form: HTMLFormElement,
    submitter: Submitter,
    signal: AbortSignal,
  ): Promise<boolean> {
    const flow = this.#flow;
    const fire = (): unknown => this.#gate.release(() => requestSubmit(form, submitter));
    if (!rehearseSubmit(form, fire)) return true;

    flow.setActivity('sending');
    flow.navigator.committed = true;
    // It has no `signal`, as the page may still be reading the reply after a reset.
    const response = await fetchForm(form, submitter).catch(() => undefined);
    const isPage = response && (await isRedirectToPage(response));
    if (signal.aborted) return false;
    if (!response) return this.#refuse([{ wording: 'noReply' }]);
    if (isPage) {
      // It may be a login page, so nothing is completed and the draft is kept.
      flow.navigator.committed = false;
      this.#leave();
      location.assign(response.url);
      return true;
    }
    if (!response.ok) {
      const complaints = await this.#errors.read(response);
      return !signal.aborted && this.#refuse(complaints);
    }
    void redirectIn(response.clone()).then((url) => url && location.assign(url));
    return this.#finish(response);
  }

  /** Leaves the attempt's signal alone, since aborting it would cut off a reply being read. */
  #finish(response?: Response): true {
    const flow = this.#flow;
    const { navigator } = flow;
    if (navigator.finished) return true;
    const value = flow.value();
    navigator.committed = false;
    navigator.finished = true;
    flow.setActivity(undefined);
    flow.notify('onComplete');
    emit(flow.element, 'wf-complete', response ? { value, response } : { value });
    return true;
  }

  #abandon(): void {
    const { navigator } = this.#flow;
    navigator.committed = false;
    navigator.cancel();
  }

  #refuse(complaints: Complaint[]): false {
    this.#abandon();
    this.#errors.showFromServer(complaints);
    return false;
  }

  /** Holds back a second request. It ends by itself, as a download or a 204 leaves the page here. */
  #leave(patience = this.#flow.element.timeout): void {
    clearTimeout(this.#leaving);
    const delay = isUsableDelay(patience) ? patience : LONGEST_PAUSE;
    this.#leaving = setTimeout(() => this.#stay(), delay);
    this.#flow.setActivity('sending');
  }

  #stay(): void {
    this.#mayBeTakenOver = false;
    if (!this.isLeaving) return;
    clearTimeout(this.#leaving);
    this.#leaving = undefined;
    this.#flow.setActivity(undefined);
  }
}
