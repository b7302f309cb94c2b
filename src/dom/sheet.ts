import type { Check } from '../core/verdicts.js';
import type { Answer, Cause, Change, Seat } from './answer.js';
import { Bindings } from './bindings.js';
import type { Control } from './controls.js';
import { followEdits } from './edits.js';
import { listen } from './events.js';
import { setExcluded } from './exclusion.js';
import type { Field } from './field.js';
import type { Flow } from './flow.js';
import { bind, draw, member, type Member } from './member.js';
import { pageLoad } from './page-load.js';
import { scan, type Inventory } from './scan.js';
import { rejudge, settle, type Settled } from './settling.js';
import { StructureWatch } from './structure-watch.js';

/**
 * The live picture of the outermost `wf-` element: its regions, controls and answers, and which of
 * them are on the path. It rescans when the structure changes, and otherwise does only the work
 * that an edit calls for.
 */
export class Sheet {
  /** The fields that show an error. */
  readonly faulty = new Set<Field>();
  /**
   * The rules of the page's own validation library. Gives a message if `control` breaks one, or
   * `''` to exempt it from its native constraints too.
   */
  pageRule: ((control: Control, showing: boolean) => string | undefined) | undefined;
  /** That library's checks that take time. */
  pageCheck: ((control: Control) => Check | undefined) | undefined;
  /** Set while the kit itself fires `input` and `change`. */
  writing = false;
  /** After Back, Chromium restores the controls as loading ends, but not those that are disabled. */
  awaitsRestore = false;

  readonly #top: Member;
  readonly #watch = new StructureWatch(this);
  #inventory: Inventory | undefined;
  #bindings: Bindings | undefined;
  #flows: Flow[] = [];
  #running: AbortController | undefined;
  #isListening = false;
  #stale = true;
  #updating = false;
  #notifying = false;

  constructor(top: Member) {
    this.#top = top;
  }

  start(): AbortSignal {
    const { signal } = (this.#running = new AbortController());
    this.#watch.start(this.#top.element, signal);
    this.#isListening = false;
    this.awaitsRestore = document.readyState !== 'complete' && pageLoad()?.type === 'back_forward';
    if (document.readyState === 'loading')
      listen(document, 'readystatechange', () => this.#finishLoading(), signal);
    this.#stale = true;
    queueMicrotask(() => this.#running && this.sync());
    return signal;
  }

  stop(): void {
    this.#running?.abort();
    this.#running = undefined;
  }

  seatOf(target: EventTarget): Seat | undefined {
    return this.#inventory?.seats.get(target);
  }

  holds({ element, host }: Field): boolean {
    return host ? this.#inventory!.members.has(host[member]) : !!this.seatOf(element);
  }

  get seats(): Iterable<Seat> {
    return this.#inventory?.seats.values() ?? [];
  }

  /** The structure has changed. Many changes share one scan. */
  invalidate(): void {
    if (this.#stale) return;
    this.#stale = true;
    // The parser runs microtasks after every element, which would make loading quadratic.
    const schedule = document.readyState === 'loading' ? requestAnimationFrame : queueMicrotask;
    schedule(() => this.#running && this.sync());
  }

  /** Rescans now if the structure has changed. */
  sync(): void {
    if (this.#updating) return;
    for (const flow of this.#flows) flow.notify('onBeforeLook');
    const unwatched = !this.#running && !this.#notifying;
    if (this.#watch.hasChanged() || this.#stale || unwatched) this.#rescan();
  }

  /** Takes in everything, since autofill and scripts change values without an event. */
  look(): Change[] {
    this.sync();
    const answers = [...(this.#inventory?.answers.values() ?? [])];
    return this.update(
      answers.filter((answer) => answer.mayHaveChanged),
      'script',
    );
  }

  /** Changes the light DOM in a way that needs no scan. */
  quietly(work: () => void): void {
    if (this.#watch.hasChanged()) this.invalidate();
    work();
    this.#watch.forget();
  }

  setSkipped(region: Member, skipped: boolean): void {
    region.skipped = skipped;
    this.#bindings!.flip(region);
    this.update([], 'path');
  }

  warnOfUnknownNames(): void {
    this.#bindings?.formulas.warnOfUnknownNames();
  }

  /** Looks at `answers`, settles all that depends on them, and tells the workflows. */
  update(answers: Answer[], suspect: Cause, known: Change[] = [], scanned = false): Change[] {
    if (this.#updating || !this.#bindings) return [];
    let settled: Settled;
    this.#updating = true;
    try {
      settled = settle(this, this.#bindings, answers, suspect);
      settled.changes.push(...known);
      if (settled.changes.length || settled.rerouted) rejudge(this, settled.changes);
    } finally {
      this.#updating = false;
    }
    this.#notify(settled, scanned);
    return settled.changes;
  }

  #finishLoading(): void {
    this.sync();
    if (this.#flows.some((flow) => !flow.loaded))
      this.#notify({ changes: [], rerouted: false }, true);
  }

  #rescan(): void {
    const before = this.#inventory;
    const holders = new Map(
      [...(before?.answers.values() ?? [])].map((answer) => [answer, answer.holder]),
    );
    // Stays stale meanwhile, as the elements that a scan creates announce themselves.
    this.#stale = this.#updating = true;
    let found: Inventory;
    try {
      found = this.#inventory = scan(this.#top, before?.answers);
      this.#bind(found);
    } finally {
      this.#stale = this.#updating = false;
    }
    this.#watch.follow(found);
    // A page may have hundreds of outputs that stand alone, and they have no edits to hear.
    if (this.#running && !this.#isListening && (found.seats.size || this.#flows.length)) {
      this.#isListening = true;
      followEdits(this, this.#top.element, this.#running.signal);
    }

    for (const { control } of before?.seats.values() ?? []) {
      // A control that has moved to another workflow is that one's to enable.
      const isTaken =
        found.seats.has(control) || (control.isConnected && control.closest('wf-workflow'));
      if (!isTaken) setExcluded(control, false);
    }
    const changes: Change[] = [];
    for (const [answer, holder] of holders) {
      if (found.answers.has(answer.key)) continue;
      Object.assign(answer, { seats: [], owners: [], watchers: undefined });
      if (answer.refresh('path')) changes.push({ holder, answer: undefined, cause: 'path' });
    }
    // An answer that grows as the page is parsed, such as a textarea's text, has not been edited.
    this.update([], this.#flows.some((flow) => !flow.loaded) ? 'default' : 'script', changes, true);
    for (const { step, element } of found.members) if (!step) element[draw]();
  }

  #bind({ members, answers }: Inventory): void {
    const bindings = (this.#bindings = new Bindings(answers, this.#bindings));
    this.#flows = [...members].filter((region) => region.flow === region) as Flow[];
    for (const region of members) {
      // An element that came before the one around it has a sheet of its own to give up.
      if (region.sheet && region.sheet !== this && region.sheet.#top === region)
        region.sheet.stop();
      region.sheet = this;
      if (region.element[member] === region) region.element[bind]?.(bindings);
    }
    for (const region of members)
      for (const { element } of region.guests ?? []) element[bind]?.(bindings, region);
    bindings.order(members);
    // So that every control is looked at, and put on or off the path.
    bindings.flipped.add(this.#top);
  }

  #notify({ changes, rerouted }: Settled, scanned: boolean): void {
    const wasNotifying = this.#notifying;
    this.#notifying = true;
    try {
      for (const flow of this.#flows) {
        const own = changes.filter(({ holder }) => holder.isWithin(flow));
        if (own.some(({ cause }) => cause === 'user')) flow.notify('onUserEdit');
        if (scanned) flow.notify('onScan');
        else if (rerouted) flow.notify('onReroute');
        if (own.length) flow.notify('onChange', own);
      }
    } finally {
      this.#notifying = wasNotifying;
    }
  }
}
