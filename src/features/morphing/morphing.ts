import type { Change } from '../../core/form/answers.js';
import { isCheckable, isHidden, isSelect } from '../../core/form/control-values.js';
import type { Answer, Control, Step } from '../../core/form/tree.js';
import { readRestorable, writeAsTyped } from '../../dom/controls/restoring-answers.js';
import { isOwn } from '../../dom/controls/added-nodes.js';
import { nameOf } from '../../dom/controls/page-control.js';
import { resetControl } from '../../dom/controls/writing.js';
import { listen, originOf } from '../../dom/page/events.js';
import { elementOf } from '../../dom/page/element-private-side.js';
import { formOf } from '../../dom/page/page-form.js';
import type { PageWorkflow, WorkflowObserver } from '../../dom/page/page-workflow.js';
import type { Prefill } from '../../dom/workflow/prefill.js';
import { Caret } from './caret.js';
import { MorphSigns, seal } from './morph-signs.js';

/** Optional: what some libraries fire beforehand, the last chance to see a script's silent writes. */
const WARNINGS = 'turbo:before-morph-element htmx:beforeSwap htmx:before:swap';

const silently = (): void => {};

/** A value that is the same as the markup's may have come with a morph that went unnoticed. */
function differsFromMarkup(control: Control): boolean {
  const element = elementOf(control);
  if (isSelect(control))
    return [...element.querySelectorAll('option')].some((it) => it.selected !== it.defaultSelected);
  return isCheckable(control)
    ? element.checked !== element.defaultChecked
    : element.value !== element.defaultValue;
}

/**
 * Keeps answers, step and focus while the page is morphed. A morph sets each control to the
 * server's markup without an event, and takes out the controls that the kit has made.
 */
export class Morphing implements WorkflowObserver {
  readonly #workflow: PageWorkflow;
  readonly #prefill: Prefill;
  readonly #caret = new Caret();
  readonly #signs = new MorphSigns((passed) => this.#mend(passed));
  /** What the user or a script has entered, by key. */
  readonly #entered = new Map<string, unknown>();
  /** Hidden inputs have their seals, so a change to one that keeps its seal is a script's. */
  #isArmed = false;
  #isMending = false;
  #open: { step: Step; name: string } | undefined;

  constructor(workflow: PageWorkflow, prefill: Prefill) {
    this.#workflow = workflow;
    this.#prefill = prefill;
    // The user may have begun before this code was here.
    for (const answer of workflow.outer ? [] : workflow.answers)
      if (answer.touched) this.#keep(answer);
  }

  onConnect(signal: AbortSignal): void {
    const { data: element } = this.#workflow;
    this.#signs.watch(element, this.#workflow.formElement);
    signal.addEventListener('abort', () => this.#signs.stop());
    this.#caret.follow(element, signal, () => this.onBeforeLook());
    listen(element, 'focusin', () => this.#isArmed || this.#arm(), signal);

    // The page's own listener may morph at once, before the form has heard of the edit.
    const noteEdit = (event: Event): void => {
      const answer = event.isTrusted && formOf(this.#workflow)!.controlAt(originOf(event))?.answer;
      if (answer && !this.#workflow.outer) this.#keep(answer);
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
      formOf(this.#workflow)!.look();
      this.#arm();
    };
    listen(window, WARNINGS, prepare, signal);
  }

  /** The observer may not have been told yet, and the form must never see the emptied controls. */
  onBeforeLook(): void {
    if (!this.#isMending) this.#mend(this.#signs.take());
  }

  /** What a scan has removed is the kit's own doing. */
  onPrepared(): void {
    this.#signs.take();
  }

  onScan(): void {
    const { data: element, formElement, answers } = this.#workflow;
    if (element.isConnected) this.#signs.watch(element, formElement);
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
    if (this.#isMending || this.#workflow.outer) return;
    for (const { answer, cause } of changes) {
      if (!answer || cause === 'path') continue;
      const isWritten = (): boolean =>
        answer.isRepeat ||
        answer.controls.some((it) =>
          isHidden(it) ? this.#isArmed || isOwn(elementOf(it)) : differsFromMarkup(it),
        );
      if (cause === 'user' || (cause !== 'default' && isWritten())) this.#keep(answer);
      else this.#entered.delete(answer.key);
    }
  }

  onMove(): void {
    const step = this.#workflow.navigator.current;
    if (!this.#isMending) this.#open = step && { step, name: step.name };
  }

  onReset(): void {
    this.#entered.clear();
  }

  #keep(answer: Answer): void {
    this.#entered.set(answer.key, readRestorable(answer));
    if (this.#isArmed) answer.controls.forEach(seal);
    else this.#arm();
  }

  #arm(): void {
    const { answers, outer } = this.#workflow;
    if (outer) return;
    this.#isArmed = true;
    // A morph of one part of the form may pass through nothing but a token.
    for (const { key, controls } of answers)
      (this.#entered.has(key) ? controls : controls.filter(isHidden)).forEach(seal);
  }

  #mend(passed: Node[]): void {
    const { data: element, form, outer } = this.#workflow;
    if (!passed.length || !form || outer || !element.isConnected) return;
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
    const workflow = this.#workflow;
    const { navigator } = workflow;
    const form = formOf(workflow)!;
    const entered = this.#entered;
    const displaced = new Map(entered);

    // Silent, and ahead of the next scan, which then finds nothing changed.
    const intact = workflow.answers.filter((answer) => !resetIfRenamed(answer));
    const firsts = new Map(intact.map((answer) => [answer, answer.controls[0]]));
    for (const answer of intact) {
      const { key, controls } = answer;
      // What the server puts in a field is no entry, so its next morph may change that.
      if (!entered.has(key)) answer.cause ??= 'default';
      else if (controls.some((control) => passed.includes(elementOf(control))))
        writeAsTyped(answer, entered.get(key), answer.cause ?? 'script', silently);
    }
    form.invalidate();
    form.sync();

    // Where it has no ids to go by, a morph turns one step or field into another, or replaces it.
    for (const [answer, first] of firsts)
      if (first && first === answer.controls[0]) displaced.delete(answer.key);
    this.#prefill.fill(displaced, 'script', writeAsTyped);
    const { step, name } = this.#open ?? {};
    const twin = workflow.path.find((candidate) => candidate.name === name);
    if (twin && (step!.name !== name || !workflow.path.includes(step!)))
      navigator.force(twin, 'path');
  }
}

const fieldName = (control: Control): string =>
  control.field.data.name || nameOf(elementOf(control));

/** Gives whether a morph has turned one of an answer's fields into another, which starts afresh. */
function resetIfRenamed({ controls }: Answer): boolean {
  const renamed = controls.find((it) => (it.parent.postedName?.() ?? fieldName(it)) !== it.name);
  // The other rows of a matrix keep their answers.
  for (const control of renamed?.field.readWhole ? controls : (renamed?.field.controls ?? []))
    if (isOwn(elementOf(control))) resetControl(control, silently);
  return !!renamed;
}
