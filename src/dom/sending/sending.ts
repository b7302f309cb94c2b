import type { Problem } from '../../core/form/tree.js';
import { isUsableDelay } from '../../core/limits.js';
import type { WorkflowErrors } from '../errors/workflow-errors.js';
import { emitAndCollect, listen, originOf } from '../page/events.js';
import { features } from '../page/features.js';
import { formOf, valueOf } from '../page/page-form.js';
import type { PageWorkflow, WorkflowObserver } from '../page/page-workflow.js';
import { complete } from '../workflow/complete-and-reset.js';
import { requestSubmit, type FormGate } from './form-gate.js';
import { settingOf, type Submitter } from './form-settings.js';

/** @sealed */
export interface AjaxFeature {
  /** `release` has the page see the form's `submit`. */
  send(
    sending: Sending,
    submitter: Submitter,
    release: () => unknown,
    signal: AbortSignal,
  ): Promise<boolean>;
}

declare module '../page/features.js' {
  interface Features {
    ajax?: AjaxFeature;
  }
}

/** A form with a target leaves the page in place, so nothing tells us when it has been answered. */
const TARGETED_PAUSE = 1000;
/** How long to hold back a second request where `timeout` sets no limit. */
const LONGEST_PAUSE = 30_000;

// What Turbo, htmx 2, htmx 4 and Rails' UJS fire on a form that they send.
const REQUEST_STARTS = 'turbo:submit-start htmx:beforeSend htmx:before:request ajax:send';
const REQUEST_ENDS = 'turbo:submit-end htmx:afterRequest htmx:finally:request ajax:complete';

const navigationOf = (): EventTarget | undefined =>
  (window as { navigation?: EventTarget }).navigation;

/** Whether the reply to a form with this target takes the place of this page. */
const replacesPage = (target: string): boolean =>
  /^(_self|_parent|_top|)$/i.test(target) || target === window.name;

/** Takes a checked form from `wf-submit` to the server, natively, by fetch or by the page. */
export class Sending implements WorkflowObserver {
  readonly #gate: FormGate;
  /** Runs while the browser, or the page's library, waits for the reply. */
  #leaving: ReturnType<typeof setTimeout> | undefined;
  /** The page has seen a `submit`, so a library's next request for the form is its sending. */
  #mayBeTakenOver = false;

  constructor(
    readonly workflow: PageWorkflow,
    readonly errors: WorkflowErrors,
    gate: FormGate,
  ) {
    this.#gate = gate;
  }

  get isLeaving(): boolean {
    return this.#leaving !== undefined;
  }

  /** Runs within the navigator's attempt, once every check has passed. */
  async send(submitter: Submitter, signal: AbortSignal): Promise<boolean> {
    const { workflow } = this;
    const detail = { value: valueOf(workflow), signal };
    const { work, cancelled: byPage } = emitAndCollect(workflow.data, 'wf-submit', detail);
    if (signal.aborted || (byPage && !work.length)) return false;

    if (work.length) {
      workflow.setActivity('sending');
      workflow.navigator.committed = byPage;
      if (byPage) workflow.notify('onSend', true);
      const problems = await this.#await(work, signal);
      if (signal.aborted) return false;
      if (problems.length) return this.refuse(problems);
    }
    const form = workflow.formElement;
    if (byPage || !form) return complete(workflow);
    // A button that the page has removed meanwhile would make the form throw.
    const button = submitter?.form === form ? submitter : undefined;
    formOf(workflow)!.look();
    this.errors.clearFromServer();
    const target =
      settingOf(form, button, 'target') ||
      (document.querySelector<HTMLBaseElement>('base[target]')?.target ?? '');
    // A button with a window of its own, such as Preview, leaves the form to be sent later.
    const isAside = button?.hasAttribute('formtarget') && !replacesPage(target);
    if (!isAside) workflow.notify('onSend', true);
    // A dialog's form sends no request: it closes the dialog.
    const isRequest = settingOf(form, button, 'method') !== 'dialog';
    this.#mayBeTakenOver = true;
    const release = (): boolean => this.#gate.release(() => requestSubmit(form, button));
    const ajax = workflow.data.ajax && isRequest && !isAside && features.ajax;
    if (ajax) return ajax.send(this, button, release, signal);
    if (release() && isRequest) this.leave(replacesPage(target) ? undefined : TARGETED_PAUSE);
    return true;
  }

  /** Ends the attempt, and shows what the server has objected to. */
  refuse(problems: Problem[]): false {
    this.workflow.navigator.abandon();
    if (this.workflow.navigator.current) this.errors.showFromServer(problems);
    return false;
  }

  /** Holds back a second request. It ends by itself, as a download or a 204 leaves the page here. */
  leave(patience = this.workflow.data.timeout): void {
    clearTimeout(this.#leaving);
    const delay = isUsableDelay(patience) ? patience : LONGEST_PAUSE;
    this.#leaving = setTimeout(this.#stay, delay);
    // The user may press Stop.
    navigationOf()?.addEventListener('navigateerror', this.#stay);
    this.workflow.setActivity('sending');
  }

  onConnect(signal: AbortSignal): void {
    const stay = this.#stay;
    listen(window, 'pageshow', stay, signal);
    signal.addEventListener('abort', stay);

    const isOurs = (event: Event): boolean =>
      this.#mayBeTakenOver && originOf(event) === this.workflow.formElement;
    listen(window, REQUEST_STARTS, (event) => isOurs(event) && this.leave(), signal);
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

  async #await(work: unknown[], signal: AbortSignal): Promise<Problem[]> {
    const outcomes = Promise.all(work).catch(() => [false]);
    if (!features.checks) await features.parts?.load(this.workflow, 'checks');
    if (features.checks) return features.checks.awaitSending(this, work, signal);
    // The page has sent the answers, so a plain success must count, or they would be sent twice.
    const mayBeRefusal = (result: unknown): unknown =>
      result === false ||
      (result as Response)?.ok === false ||
      (result as { errors?: unknown })?.errors;
    return (await outcomes).some(mayBeRefusal) ? [{ message: this.errors.word('retry') }] : [];
  }

  readonly #stay = (): void => {
    this.#mayBeTakenOver = false;
    if (!this.isLeaving) return;
    clearTimeout(this.#leaving);
    navigationOf()?.removeEventListener('navigateerror', this.#stay);
    this.#leaving = undefined;
    this.workflow.setActivity(undefined);
  };
}
