import { mayHaveChanged, nest, type Change } from '../../core/form/answers.js';
import { Form, type FormConditions, type Outcome } from '../../core/form/form.js';
import type { Answer, Cause, Control, ErrorKind, Field, FormNode } from '../../core/form/tree.js';
import type { Answers } from '../../core/values.js';
import type { Check } from '../../core/verdicts.js';
import { setOffPath } from '../controls/disabling.js';
import { knownControl, type PageControl } from '../controls/page-control.js';
import { keepRadioOnPath } from '../controls/writing.js';
import { report } from './console.js';
import { countArrivals, features } from './features.js';
import { draw, elementOf, scanned } from './element-private-side.js';
import { pageLoad } from './page-load.js';
import type { PageWorkflow } from './page-workflow.js';
import { scan, type Found } from './scan.js';
import { showPath, showVerdict } from './showing.js';
import { StructureWatch } from './structure-watch.js';

/** A feature that has work to do on each form. @sealed */
export interface FormFeature {
  /** The form has been scanned, and its answers are about to be read. */
  onScan?(form: PageForm, found: Found): void;
}

/** @sealed */
interface ConditionsFeature {
  of(form: PageForm): FormConditions;
  /** Redraws the elements whose options, rows or cells are among these nodes. */
  showFlipped(nodes: FormNode[]): void;
}

declare module './features.js' {
  interface Features {
    conditions?: ConditionsFeature;
  }
}

/**
 * The form in the outermost `wf-` element, kept in step with the page. It scans when the structure
 * changes, and otherwise does only the work that an edit calls for.
 */
export class PageForm extends Form {
  /** The checks of the page's own validation library that take time. */
  pageCheck: ((control: Control) => Check | undefined) | undefined;
  /** Are told, ahead of the workflows, of each scan and change. Each scan gathers them anew. */
  followers: ((changes: Change[]) => void)[] = [];

  readonly #followEdits: (form: PageForm, signal: AbortSignal) => void;
  readonly #watch = new StructureWatch(
    () => this.invalidate(),
    (target) => this.controlAt(target),
  );
  #running: AbortController | undefined;
  #arrivals = 0;
  #isListening = false;
  #isStale = true;
  #isUpdating = false;
  #isNotifying = false;
  #isWriting = false;
  /** The page is loading, so the browser may yet restore its controls. */
  #mayRestore = false;
  /** Those off the path have been left enabled for that. */
  #awaitsRestore = false;

  constructor(top: FormNode, followEdits: (form: PageForm, signal: AbortSignal) => void) {
    super(top);
    this.#followEdits = followEdits;
  }

  /** It aborts when the form leaves its document. There is none while it is in no document. */
  get signal(): AbortSignal | undefined {
    return this.#running?.signal;
  }

  /** The kit itself is firing `input` and `change`. */
  get isWriting(): boolean {
    return this.#isWriting;
  }

  get #workflows(): PageWorkflow[] {
    return this.contents.workflows as PageWorkflow[];
  }

  start(): AbortSignal {
    const { signal } = (this.#running = new AbortController());
    this.#watch.start(elementOf(this.top), signal);
    this.#isListening = false;
    this.#mayRestore = document.readyState !== 'complete';
    if (document.readyState === 'loading')
      document.addEventListener('readystatechange', () => this.#finishLoading(), {
        signal,
        once: true,
      });
    this.#isStale = true;
    queueMicrotask(() => this.#running && this.sync());
    return signal;
  }

  stop(): void {
    this.#running?.abort();
    this.#running = undefined;
  }

  controlAt(target: EventTarget | null | undefined): PageControl | undefined {
    const control = knownControl(target);
    return control && this.contents.controls.has(control) ? control : undefined;
  }

  /** The control that an event has come from, which may be inside a shadow root. */
  controlIn(event: Event): PageControl | undefined {
    return this.controlAt([event.target, ...event.composedPath()].find((it) => this.controlAt(it)));
  }

  /** Also follows the structure under a node that isn't inside its top element. */
  watch(root: Node): void {
    this.#watch.add(root);
  }

  /** The structure has changed. Many changes share one scan. */
  invalidate(): void {
    if (this.#isStale) return;
    this.#isStale = true;
    // The parser runs microtasks after every element, which would make loading quadratic.
    const schedule = document.readyState === 'loading' ? requestAnimationFrame : queueMicrotask;
    schedule(() => this.#running && this.sync());
  }

  /** Scans now if the structure has changed. */
  sync(): void {
    if (this.#isUpdating) return;
    for (const workflow of this.#workflows) workflow.notify('onBeforeLook');
    const isUnwatched = !this.#running && !this.#isNotifying;
    if (this.#watch.hasChanged() || this.#isStale || isUnwatched) this.#scan();
  }

  /** Takes in everything, since autofill and scripts change values without an event. */
  look(): Change[] {
    this.sync();
    return this.update([...this.contents.answers.values()].filter(mayHaveChanged), 'script');
  }

  /** The browser has had its chance to restore the controls, so those off the path can be disabled. */
  lookAfterRestore(): void {
    if (this.#awaitsRestore) this.invalidate();
    this.#mayRestore = this.#awaitsRestore = false;
    this.look();
  }

  /** Looks at `answers`, settles all that depends on them, and tells the workflows. */
  update(answers: Answer[], suspect: Cause, known?: Change[], isScan = false): Change[] {
    if (this.#isUpdating) return [];
    let outcome: Outcome;
    this.#isUpdating = true;
    try {
      outcome = this.settle(answers, suspect, known);
    } finally {
      this.#isUpdating = false;
    }
    if (isScan || outcome.rerouted || outcome.changes.length) this.#notify(outcome, isScan);
    return outcome.changes;
  }

  /** Changes the light DOM in a way that needs no scan. */
  quietly(work: () => void): void {
    if (this.#watch.hasChanged()) this.invalidate();
    work();
    this.#watch.forget();
  }

  /** Writes to any number of controls, and looks once at the end: at all, or at these `answers`. */
  write(work: () => void, answers?: Answer[]): void {
    const wasWriting = this.#isWriting;
    this.#isWriting = true;
    try {
      work();
    } finally {
      this.#isWriting = wasWriting;
    }
    if (answers) this.update(answers, 'script');
    else this.look();
  }

  report(data: object, message: string, level?: 'error' | 'warn'): void {
    report(data as Element, message, level);
  }

  override show(field: Field, kind?: ErrorKind): void {
    super.show(field);
    showVerdict(field, kind);
  }

  protected override onPath(nodes: FormNode[], answers: Answer[]): void {
    this.quietly(() => showPath(nodes, () => !this.#waitsForRestore()));
    answers.forEach(keepRadioOnPath);
  }

  /** After Back, Chromium restores the controls as loading ends, but not those that are disabled. */
  #waitsForRestore(): boolean {
    if (this.#mayRestore) this.#awaitsRestore = pageLoad()?.type === 'back_forward';
    this.#mayRestore = false;
    return this.#awaitsRestore;
  }

  /** The parser may have added to the `<form>` since the last scan, beside what is watched. */
  #finishLoading(): void {
    this.#isStale = true;
    this.sync();
  }

  #scan(): void {
    const before = this.contents.controls;
    // Stays stale meanwhile, as the elements that a scan creates announce themselves.
    this.#isStale = this.#isUpdating = true;
    let gone: Change[];
    try {
      gone = this.#takeIn(scan(this, () => this.invalidate()));
    } finally {
      this.#isStale = this.#isUpdating = false;
    }
    const { controls, nodes, workflows } = this.contents;
    // A page may have hundreds of outputs that stand alone, and they have no edits to hear.
    if (this.#running && !this.#isListening && (controls.size || workflows.length)) {
      this.#isListening = true;
      this.#followEdits(this, this.#running.signal);
    }
    for (const control of before) {
      const element = elementOf(control);
      // A control that has moved to another workflow is that one's to enable.
      const isKept =
        controls.has(control) || (element.isConnected && element.closest('wf-workflow'));
      if (!isKept) setOffPath(control, false);
    }
    // An answer that grows as the page is parsed, such as a textarea's text, has not been edited.
    // Nor has one whose options have only now been defined.
    const isLoading =
      this.#arrivals !== countArrivals() || this.#workflows.some(({ isLoaded }) => !isLoaded);
    this.#arrivals = countArrivals();
    this.update([], isLoading ? 'default' : 'script', gone, true);
    for (const node of nodes) if (!node.step) elementOf(node)[draw]?.();
  }

  #takeIn(found: Found): Change[] {
    for (const node of found.contents.nodes) {
      // An element that came before the one around it has a form of its own to give up.
      const form = formOf(node);
      if (form !== this && form?.top === node) form.stop();
    }
    const gone = this.adopt(found.contents);
    this.followers = [];
    for (const node of found.contents.nodes) elementOf(node)[scanned]?.();
    this.follow(features.conditions?.of(this));
    for (const feature of Object.values(features)) (feature as FormFeature).onScan?.(this, found);
    this.#watch.restart(found.unopened);
    for (const workflow of this.#workflows) workflow.notify('onPrepared');
    return gone;
  }

  #notify({ changes, rerouted }: Outcome, isScan: boolean): void {
    const wasNotifying = this.#isNotifying;
    this.#isNotifying = true;
    try {
      for (const follower of this.followers) follower(changes);
      for (const workflow of this.#workflows) {
        const own = changes.filter(({ node }) => node.isWithin(workflow));
        workflow.onOutcome({ changes: own, rerouted }, isScan);
      }
    } finally {
      this.#isNotifying = wasNotifying;
    }
  }
}

/** The form that a node of a page is in, once it has joined one. */
export const formOf = ({ form }: FormNode): PageForm | undefined => form as PageForm | undefined;

/** A workflow's answers as they are now. */
export function valueOf(workflow: PageWorkflow): Answers {
  formOf(workflow)?.look();
  return nest(workflow.answers);
}
