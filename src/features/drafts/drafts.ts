import { readDraft, writeDraft, type Draft } from '../../core/draft-format.js';
import type { Change } from '../../core/form/answers.js';
import type { Opening } from '../../core/form/opening-step.js';
import type { Reason } from '../../core/navigator.js';
import { isFunction } from '../../core/values.js';
import { report } from '../../dom/page/console.js';
import { listen } from '../../dom/page/events.js';
import { features } from '../../dom/page/features.js';
import { formOf } from '../../dom/page/page-form.js';
import type { FrameParts, PageWorkflow, WorkflowObserver } from '../../dom/page/page-workflow.js';
import type { WorkflowController } from '../../dom/workflow/controller.js';
import type { Prefill } from '../../dom/workflow/prefill.js';
import type { DraftStorage } from '../../dom/workflow/property-types.js';
import { DraftContents } from './draft-contents.js';
import { drawNotice } from './notice.js';
import { forgetReturn, isReturnVisit, watchReturns } from './return-visits.js';
import { restoreSkips, skippedNames } from './skipped-steps.js';

interface DraftSettings {
  persist: string;
  persistIn: string;
  storage: DraftStorage | undefined;
}

const LOCAL_LIFETIME = 7 * 24 * 60 * 60 * 1000;

/**
 * Without these, a widget's hidden input would pass for a token, a slider would be held to its plain
 * limits, and two branches' fields of one name would be saved as one.
 */
const AWAITED_PARTS = ['widgets', 'live', 'conditions'];

/** Saves the answers and the step as they change, and restores them on load. */
export class Drafts implements WorkflowObserver {
  readonly #workflow: PageWorkflow;
  readonly #settings: DraftSettings;
  readonly #opening: Opening;
  readonly #prefill: Prefill;
  /** The key and the custom storage that have been read from. */
  #opened: [string, DraftStorage | undefined] | undefined;
  #contents: DraftContents;
  #sent = false;
  /** Whether to show the notice that offers to start over. */
  #restored = false;
  #due: 'save' | 'remove' | undefined;
  /** Reads and writes under way. Writes wait their turn, so a slow one can't land after a newer. */
  #waiting = 0;
  /** Until the stored draft has come, a save would replace answers that haven't been seen. */
  #isRead = false;

  constructor({ workflow, opening, prefill }: WorkflowController) {
    this.#workflow = workflow;
    this.#settings = workflow.data as typeof workflow.data & DraftSettings;
    this.#opening = opening;
    this.#prefill = prefill;
    this.#contents = new DraftContents(prefill);
  }

  get #key(): string {
    return this.#settings.persist;
  }

  onConnect(signal: AbortSignal): void {
    // There is no later turn to wait for.
    listen(window, 'pagehide', () => queueMicrotask(() => this.#flush(this.#isRead)), signal);
    listen<StorageEvent>(window, 'storage', (event) => this.#hearOtherTab(event), signal);
  }

  onDraw({ notice }: FrameParts): void {
    if (this.#restored) drawNotice(this.#workflow, notice);
    else notice.firstChild?.remove();
  }

  onLoad(): void {
    if (AWAITED_PARTS.some((part) => features.parts?.lacks?.(part))) return;
    const { persist, storage } = this.#settings;
    if (
      !persist ||
      !this.#workflow.isLoaded ||
      (this.#opened?.[0] === persist && this.#opened[1] === storage)
    )
      return;
    // An inline `storage={{…}}` is a new object on every render, but the same place.
    const isSamePlace = this.#opened?.[0] === persist && this.#opened[1];
    this.#opened = [persist, storage];
    if (isSamePlace) return;
    const hasBegun = this.#workflow.answers.some(
      ({ touched, isInherited }) => touched && !isInherited,
    );
    watchReturns();
    this.#contents = new DraftContents(this.#prefill);
    this.#isRead = false;
    this.#use(
      (place) => place.getItem(persist),
      (text) => persist === this.#key && this.#restore(text),
    );
    // The user may have begun before this code, or the rest of the page, had arrived.
    if (hasBegun) this.#schedule('save');
  }

  onChange(changes: Change[]): void {
    for (const { answer, cause } of changes) {
      if (!answer || cause === 'path' || cause === 'default') continue;
      if (cause === 'user') this.#sent = false;
      this.#contents.outdated.delete(answer.key);
      this.#schedule('save');
    }
  }

  onMove(reason?: Reason): void {
    if (!reason || reason === 'reset') return;
    this.#restored = false;
    this.#schedule('save');
  }

  onSend(leaving: boolean): void {
    this.#sent = leaving;
    forgetReturn();
    this.#schedule('save');
    this.#flush();
  }

  onComplete(): void {
    this.onReset();
  }

  onReset(): void {
    this.#restored = this.#sent = false;
    this.#contents = new DraftContents(this.#prefill);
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

  #hearOtherTab({ key, newValue }: StorageEvent): void {
    const theirs = key === this.#key && this.#parse(newValue)?.answers;
    if (theirs) this.#contents.hearOtherTab(theirs);
  }

  #restore(text: unknown): void {
    const workflow = this.#workflow;
    this.#isRead = true;
    const draft = this.#parse(text);
    if (!draft || this.#due === 'remove') return;
    const { persistIn, storage } = this.#settings;
    if (persistIn === 'local' && !storage && Date.now() - draft.saved > LOCAL_LIFETIME)
      return this.#schedule('remove');
    if (workflow.fields.some((field) => field.errorOf('server'))) {
      // The server's values stand, and are what the next save holds.
      for (const answer of workflow.answers) answer.touched = true;
      return;
    }
    if (draft.sent && !isReturnVisit()) return;

    this.#sent = draft.sent;
    this.#opening.wish('draft', draft.step);
    // Skips come first, as they decide what a `live-value` would have given.
    restoreSkips(workflow, draft.skipped);
    this.#restored = this.#contents.restore(draft, workflow.answers);
    // Even if nothing has changed, as a field that holds its live value has to follow again.
    formOf(workflow)!.invalidate();
    workflow.redraw();
  }

  #snapshot(): string {
    const { answers, navigator } = this.#workflow;
    return writeDraft({
      saved: Date.now(),
      sent: this.#sent,
      step: navigator.current?.name ?? '',
      skipped: skippedNames(this.#workflow),
      ...this.#contents.update(answers),
    });
  }

  #schedule(task: 'save' | 'remove'): void {
    if (!this.#key || !this.#opened || (task === 'save' && this.#workflow.navigator.isFinished))
      return;
    if (!this.#due) queueMicrotask(() => this.#flush());
    this.#due = task;
  }

  #flush(urgent = false): void {
    const task = this.#due;
    if (!task || (this.#waiting && !urgent)) return;
    this.#due = undefined;
    let stored = new Map<string, unknown>();
    const save = (place: DraftStorage): unknown => {
      const text = this.#snapshot();
      stored = new Map(this.#contents.answers);
      return place.setItem(this.#key, text);
    };
    this.#use(
      (place) => (task === 'save' ? save(place) : place.removeItem(this.#key)),
      () => this.#workflow.notify('onSave', stored),
    );
  }

  /** Uses the storage, without a delay if it is synchronous. No failure of it stops the form. */
  #use(action: (place: DraftStorage) => unknown, then: (result: unknown) => void): void {
    const { storage, persistIn } = this.#settings;
    let result: unknown;
    try {
      result = action(storage ?? (persistIn === 'local' ? localStorage : sessionStorage));
    } catch (fault) {
      return this.#warn(fault);
    }
    if (!isFunction((result as PromiseLike<unknown> | undefined)?.then)) return then(result);
    this.#waiting++;
    void Promise.resolve(result)
      .then(then, (fault) => {
        // Leaving the page breaks off a read, and a save would then replace the unread draft.
        if (!this.#isRead && this.#due === 'save') this.#due = undefined;
        this.#warn(fault);
      })
      .finally(() => {
        this.#waiting--;
        this.#flush();
      });
  }

  #warn(fault: unknown): undefined {
    report(this.#workflow.data, `goes on without its draft. ${String(fault)}`, 'warn');
  }
}
