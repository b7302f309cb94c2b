import { listen } from '../dom/events.js';
import type { Flow, FlowObserver } from '../dom/flow.js';
import { completeFormData } from '../dom/form-data.js';
import { ancestorsOf } from '../dom/tree.js';

export type Submitter = HTMLButtonElement | null | undefined;

/** The gates of each form, since several workflows may share one. */
const gates = new WeakMap<HTMLFormElement, Set<FormGate>>();
/** The forms whose next `submit` has passed the gate, and then that event. */
const released = new WeakMap<HTMLFormElement, Event | undefined>();

export const isGated = (form: HTMLFormElement): boolean => !!gates.get(form)?.size;

/** A control named `action`, `submit` or the like hides the form's own member of that name. */
export const formMember = <Key extends keyof HTMLFormElement & string>(
  form: HTMLFormElement,
  key: Key,
): HTMLFormElement[Key] =>
  Reflect.get(HTMLFormElement.prototype, key, form) as HTMLFormElement[Key];

export function requestSubmit(form: HTMLFormElement, submitter?: Submitter): void {
  // A page may disable the button just after its click, by when the browser would have posted it.
  const wasDisabled = submitter?.disabled;
  if (wasDisabled) submitter.disabled = false;
  formMember(form, 'requestSubmit').call(form, submitter);
  if (wasDisabled) submitter.disabled = true;
}

/** Stands between a form and the page, so that it sees a `submit` only once all is valid. */
export class FormGate implements FlowObserver {
  readonly flow: Flow;
  readonly #onAttempt: (submitter: Submitter) => void;
  readonly #onReset: () => void;
  #binding: AbortController | undefined;
  #reset: Event | undefined;

  constructor(flow: Flow, onAttempt: (submitter: Submitter) => void, onReset: () => void) {
    this.flow = flow;
    this.#onAttempt = onAttempt;
    this.#onReset = onReset;
  }

  /** The other workflows in its form. */
  get peers(): Flow[] {
    return [...(gates.get(this.flow.form!) ?? [])]
      .filter((gate) => gate !== this)
      .map(({ flow }) => flow);
  }

  onConnect(signal: AbortSignal): void {
    signal.addEventListener('abort', () => this.#bind(undefined));
    this.onScan();
  }

  onScan(): void {
    const { element, outer } = this.flow;
    const around =
      element.closest('form') ??
      ancestorsOf(element).find((node) => node instanceof HTMLFormElement);
    const form = outer || !element.isConnected ? undefined : around;
    if (form !== this.flow.form) this.#bind(form);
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
    const form = this.flow.form!;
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
    this.flow.form = form;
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
    on<FormDataEvent>(
      'formdata',
      ({ formData }) =>
        completeFormData(this.flow, new Set(formMember(form, 'elements')), formData),
      false,
    );
    on(
      'reset',
      (event) => {
        this.#reset = event;
        afterDefault(event, () => this.finishReset());
      },
      true,
    );
  }

  #intercept(form: HTMLFormElement, event: SubmitEvent): void {
    const submitter = event.submitter as Submitter;
    if (released.has(form)) return void released.set(form, event);
    this.flow.sheet!.look();
    const { current, finished } = this.flow.navigator;
    if (submitter?.formNoValidate || finished || !current) return;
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
