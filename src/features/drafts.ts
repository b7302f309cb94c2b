import { readDraft, writeDraft, type Draft } from '../core/draft-format.js';
import type { Reason } from '../core/navigator.js';
import { isFunction, own } from '../core/values.js';
import type { Change } from '../dom/answer.js';
import { report } from '../dom/console.js';
import { listen } from '../dom/events.js';
import type { Flow, FlowObserver } from '../dom/flow.js';
import type { Prefill } from '../dom/prefill.js';

/** Where drafts are kept. Each method may be async. */
export interface DraftStorage {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  setItem(key: string, value: string): unknown;
  removeItem(key: string): unknown;
}

export interface DraftSettings {
  persist: string;
  persistIn: string;
  storage: DraftStorage | undefined;
}

const LOCAL_LIFETIME = 7 * 24 * 60 * 60 * 1000;

/** Whether the page was reached by Back, Forward or reload, rather than visited afresh. */
const isReturnVisit = (): boolean =>
  /reload|back_forward/.test(
    (performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined)
      ?.type ?? '',
  );

/** Saves the answers and the step as they change, and restores them on load. */
export class Drafts implements FlowObserver {
  /** Whether to show the notice that offers to start over. */
  restored = false;

  readonly #flow: Flow;
  readonly #settings: DraftSettings;
  readonly #prefill: Prefill;
  /** The key and the custom storage that have been read from. */
  #opened: [string, DraftStorage | undefined] | undefined;
  /** What is stored, with answers whose fields aren't here yet and those from another tab. */
  #stored = new Map<string, unknown>();
  #sent = false;
  #due: 'save' | 'remove' | undefined;
  /** Reads and writes under way. Writes wait their turn, so a slow one can't land after a newer. */
  #waiting = 0;

  constructor(flow: Flow, settings: DraftSettings, prefill: Prefill) {
    this.#flow = flow;
    this.#settings = settings;
    this.#prefill = prefill;
  }

  get #key(): string {
    return this.#settings.persist;
  }

  onConnect(signal: AbortSignal): void {
    // There is no later turn to wait for.
    listen(window, 'pagehide', () => queueMicrotask(() => this.#flush(true)), signal);
    listen<StorageEvent>(
      window,
      'storage',
      ({ key, newValue }) => {
        if (key === this.#key) this.#stored = this.#parse(newValue)?.answers ?? this.#stored;
      },
      signal,
    );
  }

  onScan(): void {
    const { persist, storage } = this.#settings;
    if (
      !persist ||
      !this.#flow.loaded ||
      (this.#opened?.[0] === persist && this.#opened[1] === storage)
    )
      return;
    // An inline `storage={{…}}` is a new object on every render, but the same place.
    const isSamePlace = this.#opened?.[0] === persist && this.#opened[1];
    this.#opened = [persist, storage];
    if (isSamePlace) return;
    this.#stored = new Map();
    this.#use(
      (place) => place.getItem(persist),
      (text) => persist === this.#key && this.#restore(text),
    );
  }

  onChange(changes: Change[]): void {
    if (!changes.some(({ cause, answer }) => answer && cause !== 'path' && cause !== 'default'))
      return;
    if (changes.some(({ cause }) => cause === 'user')) this.#sent = false;
    this.#schedule('save');
  }

  onMove(reason?: Reason): void {
    if (!reason || reason === 'reset') return;
    this.restored = false;
    this.#schedule('save');
  }

  onSend(leaving: boolean): void {
    this.#sent = leaving;
    this.#schedule('save');
    this.#flush();
  }

  onComplete(): void {
    this.onReset();
  }

  onReset(): void {
    this.restored = this.#sent = false;
    this.#stored = new Map();
    this.#schedule('remove');
    this.#flush();
  }

  #parse(text: unknown): Draft | undefined {
    try {
      return readDraft(text);
    } catch (fault) {
      return this.#warn(fault);
    }
  }

  #restore(text: unknown): void {
    const flow = this.#flow;
    const draft = this.#parse(text);
    if (!draft || this.#due === 'remove') return;
    const { persistIn, storage } = this.#settings;
    if (persistIn === 'local' && !storage && Date.now() - draft.saved > LOCAL_LIFETIME)
      return this.#schedule('remove');
    if (flow.fields.some((field) => field.errorOf('server'))) {
      // The server's values stand, and are what the next save holds.
      for (const answer of flow.answers) answer.touched = true;
      return;
    }
    if (draft.sent && !isReturnVisit()) return;

    this.#stored = draft.answers;
    this.#sent = draft.sent;
    this.restored = draft.answers.size > 0;
    flow.wishes.draft = draft.step;
    this.#prefill.fill(draft.answers, 'quiet');
    for (const step of flow.steps) {
      if (step.element.optional && draft.skipped.includes(step.name))
        flow.navigator.setSkipped(step, true);
    }
    flow.sheet!.invalidate();
  }

  #snapshot(): string {
    const { answers, navigator } = this.#flow;
    const stored = this.#stored;
    // Rows are renumbered as one, so a repeat that this tab has touched is stored as a whole.
    const repeats = answers.filter((answer) => answer.isRepeat && answer.touched);
    const rowCounts = new Map(
      repeats.map((repeat) => [repeat.key, own(repeat.readAsTyped(), 'length') as number]),
    );
    const isInRemovedRow = (key: string): boolean =>
      [...key.matchAll(/\.(\d+)/g)].some(
        ({ 1: row, index }) => +row! >= (rowCounts.get(key.slice(0, index)) ?? Infinity),
      );
    if (repeats.length)
      for (const key of stored.keys()) if (isInRemovedRow(key)) stored.delete(key);

    for (const answer of answers) {
      if (!answer.isStorable) stored.delete(answer.key);
      else if (answer.touched || answer.isRepeat) stored.set(answer.key, answer.readAsTyped());
    }
    return writeDraft({
      saved: Date.now(),
      sent: this.#sent,
      step: navigator.current?.name ?? '',
      skipped: [...navigator.skipped].map((step) => step.name),
      answers: stored,
    });
  }

  #schedule(task: 'save' | 'remove'): void {
    if (!this.#key || !this.#opened || (task === 'save' && this.#flow.navigator.finished)) return;
    this.#due = task;
    queueMicrotask(() => this.#flush());
  }

  #flush(urgent = false): void {
    const task = this.#due;
    if (!task || (this.#waiting && !urgent)) return;
    this.#due = undefined;
    this.#use((place) =>
      task === 'save' ? place.setItem(this.#key, this.#snapshot()) : place.removeItem(this.#key),
    );
  }

  /** Uses the storage, without a delay if it is synchronous. No failure of it stops the form. */
  #use(action: (place: DraftStorage) => unknown, then?: (result: unknown) => void): void {
    const { storage, persistIn } = this.#settings;
    let result: unknown;
    try {
      result = action(storage ?? (persistIn === 'local' ? localStorage : sessionStorage));
    } catch (fault) {
      return this.#warn(fault);
    }
    if (!isFunction((result as PromiseLike<unknown> | undefined)?.then)) return then?.(result);
    this.#waiting++;
    void Promise.resolve(result)
      .then(then, (fault) => this.#warn(fault))
      .finally(() => {
        this.#waiting--;
        this.#flush();
      });
  }

  #warn(fault: unknown): undefined {
    report(this.#flow.element, `goes on without its draft. ${String(fault)}`, 'warn');
  }
}
