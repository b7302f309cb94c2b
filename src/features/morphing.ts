import type { Answer, Change } from '../dom/answer.js';
import { isCheckable, isHidden, isSelect, nameOf, type Control } from '../dom/controls.js';
import { listen, originOf } from '../dom/events.js';
import type { Flow, FlowObserver } from '../dom/flow.js';
import { isOwn } from '../dom/own-nodes.js';
import type { Prefill } from '../dom/prefill.js';
import type { Step } from '../dom/step.js';
import { resetControl } from '../dom/writing.js';
import { Caret } from './caret.js';
import { MorphSigns, seal } from './morph-signs.js';

/** Optional: what some libraries fire beforehand, the last chance to see a script's silent writes. */
const WARNINGS = 'turbo:before-morph-element htmx:beforeSwap htmx:before:swap';

const silently = (): void => {};

/** A value that is the same as the markup's may have come with a morph that went unnoticed. */
const differsFromMarkup = (control: Control): boolean =>
  isSelect(control)
    ? [...control.options].some((option) => option.selected !== option.defaultSelected)
    : isCheckable(control)
      ? control.checked !== control.defaultChecked
      : control.value !== control.defaultValue;

/**
 * Keeps answers, step and focus while the page is morphed. A morph sets each control to the
 * server's markup without an event, and takes out the controls that the kit has made.
 */
export class Morphing implements FlowObserver {
  readonly #flow: Flow;
  readonly #prefill: Prefill;
  readonly #caret = new Caret();
  readonly #signs = new MorphSigns((passed) => this.#mend(passed));
  /** What the user or a script has entered, by key. */
  readonly #entered = new Map<string, unknown>();
  /** Hidden inputs have their seals, so a change to one that keeps its seal is a script's. */
  #isArmed = false;
  #isMending = false;
  #open: { step: Step; name: string } | undefined;

  constructor(flow: Flow, prefill: Prefill) {
    this.#flow = flow;
    this.#prefill = prefill;
  }

  onConnect(signal: AbortSignal): void {
    const { element } = this.#flow;
    this.#signs.watch(element, this.#flow.form);
    signal.addEventListener('abort', () => this.#signs.stop());
    this.#caret.follow(element, signal, () => this.onBeforeLook());
    listen(element, 'focusin', () => this.#isArmed || this.#arm(), signal);

    // The page's own listener may morph at once, before the sheet has heard of the edit.
    const noteEdit = (event: Event): void => {
      const answer = event.isTrusted && this.#flow.sheet!.seatOf(originOf(event))?.answer;
      if (answer && !this.#flow.outer) this.#keep(answer);
    };
    listen(element, 'input', noteEdit, signal, true);

    let isWarned = false;
    const prepare = (event: CustomEvent<{ newElement?: Element }>): void => {
      // Turbo lets the kit's nodes stay, so that a frame in one of them doesn't reload.
      const isTurbo = event.type.startsWith('turbo');
      if (isTurbo && isOwn(originOf(event)) && !event.detail.newElement) event.preventDefault();
      if (isWarned) return;
      isWarned = true;
      queueMicrotask(() => (isWarned = false));
      this.#flow.sheet!.look();
      this.#arm();
    };
    listen(window, WARNINGS, prepare, signal);
  }

  /** The observer may not have been told yet, and the sheet must never see the emptied controls. */
  onBeforeLook(): void {
    if (!this.#isMending) this.#mend(this.#signs.take());
  }

  /** What a scan has removed is the kit's own doing. */
  onScan(): void {
    const { element, form, answers } = this.#flow;
    if (element.isConnected) this.#signs.watch(element, form);
    if (this.#isMending) return;
    const keys = new Set(answers.map(({ key }) => key));
    for (const key of this.#entered.keys()) if (!keys.has(key)) this.#entered.delete(key);
    this.onMove();
    if (this.#isArmed) this.#arm();
  }

  onRowsEdit(): void {
    this.#signs.take();
  }

  onChange(changes: Change[]): void {
    // The outer workflow's answers include these.
    if (this.#isMending || this.#flow.outer) return;
    for (const { answer, cause } of changes) {
      if (!answer || cause === 'path') continue;
      const isWritten = (): boolean =>
        answer.isRepeat ||
        answer.controls.some((it) =>
          isHidden(it) ? this.#isArmed || isOwn(it) : differsFromMarkup(it),
        );
      if (cause === 'user' || (cause !== 'default' && isWritten())) this.#keep(answer);
      else this.#entered.delete(answer.key);
    }
  }

  onMove(): void {
    const step = this.#flow.navigator.current;
    if (!this.#isMending) this.#open = step && { step, name: step.name };
  }

  onReset(): void {
    this.#entered.clear();
  }

  #keep(answer: Answer): void {
    this.#entered.set(answer.key, answer.readAsTyped());
    if (this.#isArmed) answer.controls.forEach(seal);
    else this.#arm();
  }

  #arm(): void {
    const { answers, outer } = this.#flow;
    if (outer) return;
    this.#isArmed = true;
    // A morph of one part of the form may pass through nothing but a token.
    for (const { key, controls } of answers)
      (this.#entered.has(key) ? controls : controls.filter(isHidden)).forEach(seal);
  }

  #mend(passed: Node[]): void {
    const { element, sheet, outer } = this.#flow;
    if (!passed.length || !sheet || outer || !element.isConnected) return;
    this.#isMending = true;
    try {
      this.#restore(passed);
    } finally {
      this.#isMending = false;
    }
    this.onScan();
    this.#caret.restore();
  }

  #restore(passed: Node[]): void {
    const flow = this.#flow;
    const { sheet, navigator } = flow;
    const entered = this.#entered;
    const displaced = new Map(entered);

    // Silent, and ahead of the next scan, which then finds nothing changed.
    const intact = flow.answers.filter((answer) => !resetIfRenamed(answer));
    const firsts = new Map(intact.map((answer) => [answer, answer.seats[0]?.control]));
    for (const answer of intact) {
      const { key, controls } = answer;
      // What the server puts in a field is no entry, so its next morph may change that.
      if (!entered.has(key)) answer.cause ??= 'default';
      else if (controls.some((control) => passed.includes(control)))
        answer.write(entered.get(key), answer.cause ?? 'script', silently);
    }
    sheet!.invalidate();
    sheet!.sync();

    // Where it has no ids to go by, a morph turns one step or field into another, or replaces it.
    for (const [answer, first] of firsts)
      if (first && first === answer.seats[0]?.control) displaced.delete(answer.key);
    this.#prefill.fill(displaced, 'script');
    const { step, name } = this.#open ?? {};
    const twin = flow.path.find((candidate) => candidate.name === name);
    if (twin && (step!.name !== name || !flow.path.includes(step!))) navigator.force(twin, 'path');
  }
}

/** Gives whether a morph has turned one of an answer's fields into another, which starts afresh. */
function resetIfRenamed({ seats }: Answer): boolean {
  const renamed = seats.find(
    ({ control, field, name }) => (field.host?.name || nameOf(control)) !== name,
  );
  for (const { control } of renamed?.field.seats ?? [])
    if (isOwn(control)) resetControl(control, silently);
  return !!renamed;
}
