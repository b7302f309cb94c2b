import { listen } from '../page/events.js';
import { features } from '../page/features.js';
import { formOf } from '../page/page-form.js';
import type { PageWorkflow, WorkflowObserver } from '../page/page-workflow.js';
import { closestForm } from '../page/traversal.js';
import { formMember, type Submitter } from './form-settings.js';

declare module '../page/features.js' {
  interface Features {
    'form-data'?: { complete(workflow: PageWorkflow, data: FormData): void };
  }
}

/** The gates of each form, since several workflows may share one. */
export const gates = new WeakMap<HTMLFormElement, Set<FormGate>>();
/** The forms whose next `submit` has passed the gate, and then that event. */
const released = new WeakMap<HTMLFormElement, Event | undefined>();

export const isGated = (form: HTMLFormElement): boolean => !!gates.get(form)?.size;

export function requestSubmit(form: HTMLFormElement, submitter?: Submitter): void {
  // A page may disable the button just after its click, by when the browser would have posted it.
  const wasDisabled = submitter?.disabled;
  if (wasDisabled) submitter.disabled = false;
  formMember(form, 'requestSubmit').call(form, submitter);
  if (wasDisabled) submitter.disabled = true;
}

/** Stands between a form and the page, so that it sees a `submit` only once all is valid. */
export class FormGate implements WorkflowObserver {
  readonly workflow: PageWorkflow;
  readonly #onAttempt: (submitter: Submitter) => void;
  readonly #onReset: () => void;
  #binding: AbortController | undefined;
  #reset: Event | undefined;

  constructor(
    workflow: PageWorkflow,
    onAttempt: (submitter: Submitter) => void,
    onReset: () => void,
  ) {
    this.workflow = workflow;
    this.#onAttempt = onAttempt;
    this.#onReset = onReset;
  }

  onConnect(signal: AbortSignal): void {
    signal.addEventListener('abort', () => this.#bind(undefined));
    this.onScan();
  }

  onScan(): void {
    const { data: element, outer } = this.workflow;
    const form = outer || !element.isConnected ? undefined : closestForm(element);
    if (form !== this.workflow.formElement) this.#bind(form);
  }

  /** The form resets after its event, and we after that. A script's next line may not wait so long. */
  finishReset(): void {
    const event = this.#reset;
    if (!event || event.eventPhase) return;
    this.#reset = undefined;
    if (!event.defaultPrevented) this.#onReset();
  }

  /** Lets the `submit` that `fire` causes reach the page. Gives whether the page let it stand. */
  release(fire: (form: HTMLFormElement) => void): boolean {
    const form = this.workflow.formElement!;
    released.set(form, undefined);
    try {
      fire(form);
      return released.get(form)?.defaultPrevented === false;
    } finally {
      released.delete(form);
    }
  }

  #bind(form: HTMLFormElement | undefined): void {
    this.#binding?.abort();
    this.workflow.formElement = form;
    if (!form) return;
    const { signal } = (this.#binding = new AbortController());
    const siblings = gates.get(form) ?? new Set();
    gates.set(form, siblings.add(this));
    signal.addEventListener('abort', () => siblings.delete(this));
    keepNoValidate(form, signal);

    // These events stay within the form's root. At the very top we come before the page's listeners.
    const root = form.getRootNode();
    const on = <Kind extends Event>(
      type: string,
      listener: (event: Kind) => void,
      capture: boolean,
    ): void =>
      listen<Kind>(
        root === document ? window : root,
        type,
        (event) => event.target === form && listener(event),
        signal,
        capture,
      );
    on<SubmitEvent>('submit', (event) => this.#intercept(form, event), true);
    const completeData = ({ formData }: FormDataEvent): void =>
      features['form-data']?.complete(this.workflow, formData);
    on('formdata', completeData, false);
    const expectReset = (event: Event): void => {
      this.#reset = event;
      afterDefault(event, () => this.finishReset());
    };
    on('reset', expectReset, true);
  }

  #intercept(form: HTMLFormElement, event: SubmitEvent): void {
    const submitter = event.submitter as Submitter;
    if (released.has(form)) return void released.set(form, event);
    formOf(this.workflow)!.look();
    const { current, isFinished } = this.workflow.navigator;
    // With no step, there is nothing to check, unless the steps are still on their way.
    const hasSteps = current ?? features.parts?.isMissing(this.workflow);
    // Only that part knows whether a dead end is on the path.
    const isUnchecked = submitter?.formNoValidate && !features.parts?.lacks?.('endings');
    if (isUnchecked || isFinished || !hasSteps) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    // A form ignores `requestSubmit()` for as long as it is dispatching `submit`.
    afterDefault(event, () => this.#onAttempt(submitter));
  }
}

/** For a user's event, microtasks run between its listeners, before the browser has acted on it. */
function afterDefault(event: Event, then: () => void): void {
  queueMicrotask(() => (event.eventPhase ? setTimeout(then) : then()));
}

const noValidateAdded = new WeakSet<HTMLFormElement>();

/** The browser would refuse to submit, without a word, over an invalid control in a closed step. */
function keepNoValidate(form: HTMLFormElement, signal: AbortSignal): void {
  const set = (): void => {
    if (form.noValidate) return;
    form.noValidate = true;
    noValidateAdded.add(form);
  };
  // A morph to the server's HTML removes it.
  const observer = new MutationObserver(set);
  observer.observe(form, { attributeFilter: ['novalidate'] });
  set();
  signal.addEventListener('abort', () => {
    observer.disconnect();
    if (!isGated(form) && noValidateAdded.delete(form)) form.noValidate = false;
  });
}
