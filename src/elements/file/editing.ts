import { isAsked } from '../../core/form/answers.js';
import { judge, noteEdit } from '../../core/form/field-errors.js';
import { breaksRule } from '../../core/form/rules.js';
import { say } from '../../core/form/wording.js';
import { fireInputAndChange } from '../../dom/controls/writing.js';
import { focusInView } from '../../dom/focus/focus.js';
import { inNextTurn } from '../../dom/focus/screen-reader-turn.js';
import { elementOf, setState } from '../../dom/page/element-private-side.js';
import { formOf } from '../../dom/page/page-form.js';
import { workflowOf } from '../../dom/page/page-workflow.js';
import type { Attachments } from './attachments.js';
import { isSameList, type Entry } from './entries.js';
import type { Receiver } from './gestures.js';
import { Inputs } from './inputs.js';
import { endText, pickText } from './messages.js';
import { Transfers } from './transfers.js';
import { FileView, type Actions } from './view.js';

/** In milliseconds. Of two announcements that come closer together, Orca says the second twice. */
const PAUSE = 500;

/** Carries out what the user does to the list, and tells the form, the page and screen readers. */
export class Editing implements Receiver, Actions {
  readonly inputs: Inputs;
  readonly transfers: Transfers;
  /** The list is no longer its markup's, so a new `value` attribute leaves it alone. */
  isDirty = false;

  readonly #field: Attachments;
  readonly #show: () => boolean;
  #view: FileView | undefined;
  /** The answer as the controls last had it. */
  #items: unknown[] = [];
  #announcedAt = 0;

  /** `show` brings the controls up to date with the list, and gives whether the answer is new. */
  constructor(field: Attachments, show: () => boolean) {
    this.#field = field;
    this.#show = show;
    this.inputs = new Inputs(field, (files) => this.receive(files, []));
    this.transfers = new Transfers(
      field,
      () => elementOf(field).requestUpdate(),
      (entry) => this.#finish(entry),
    );
  }

  get view(): FileView {
    return (this.#view ??= new FileView(this.#field, this));
  }

  canReceive(): boolean {
    return isAsked(this.#field);
  }

  showDrag(isOver: boolean): void {
    elementOf(this.#field)[setState]('dragging', isOver);
  }

  receive(files: File[], folders: string[]): void {
    this.inputs.absorb();
    const added = this.#field.add(files, folders);
    if (added.length) this.#commit('user');
    elementOf(this.#field).requestUpdate();
    this.#announce(pickText(this.#field, added));
  }

  removeEntry(entry: Entry): void {
    const field = this.#field;
    const rest = field.entries.filter((other) => other !== entry);
    const neighbour = rest[field.entries.indexOf(entry)] ?? rest.at(-1);
    // Before its button goes, and never on another Remove, which a held key would press.
    focusInView(this.view.lineOf(neighbour) ?? this.inputs.picker);
    field.keep(rest);
    field.refusals = [];
    this.#commit('user');
    inNextTurn(() => this.#announce(say(field, 'removed', { label: entry.name })));
  }

  retryEntry(entry: Entry): void {
    focusInView(this.view.lineOf(entry));
    entry.failure = undefined;
    this.#commit('user');
    this.#announce(say(this.#field, 'uploading'));
  }

  /** The controls have been brought up to date. Gives whether their answer is new. */
  noteShown(): boolean {
    const before = this.#items;
    this.#items = this.#field.items;
    return !isSameList(before, this.#items);
  }

  #finish(entry: Entry): void {
    // The user's edit would cancel a Next that is waiting for this.
    this.#commit('script');
    const field = this.#field;
    const text = endText(field, entry);
    const isStillWanted = (): boolean => field.entries.includes(entry) && !!field.step?.isOpen;
    const wait = this.#announcedAt + PAUSE - performance.now();
    if (wait > 0 && !entry.failure) setTimeout(() => isStillWanted() && this.#announce(text), wait);
    else this.#announce(text);
  }

  #commit(cause: 'user' | 'script'): void {
    const field = this.#field;
    const form = formOf(field);
    this.isDirty = true;
    const isNew = this.#show();
    if (field.answer) field.answer.cause = cause;
    form?.look();
    // A file that has no id yet changes no answer, but still voids a check.
    form?.update([], cause, [{ node: field, cause }]);
    noteEdit(field);
    if (!isAsked(field)) return;
    if (!field.pending() && !breaksRule(field)) judge(field);
    if (isNew) fireInputAndChange(field.data);
  }

  #announce(text: string | undefined): void {
    if (!text || !isAsked(this.#field)) return;
    this.#announcedAt = performance.now();
    workflowOf(this.#field)?.announce(text);
  }
}
