import { judge } from '../../core/form/field-errors.js';
import type { Field } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import type { SearchOption } from '../../core/search/option-list.js';
import type { SearchElement } from '../../dom/controls/search.js';
import { focusedElement } from '../../dom/focus/focus.js';
import type { Entry } from './entry.js';
import type { Listbox } from './listbox.js';
import type { Offered } from './offered.js';
import { View } from './view.js';

/** How long, in milliseconds, the matches stay the same before their number is read out. */
const PAUSE = 700;

/** What opening, typing, picking and leaving do. `gestures.ts` says which key or press is which. */
export class Combobox {
  readonly view: View;
  readonly #field: Field<SearchElement>;
  readonly #offered: Offered;
  #count: ReturnType<typeof setTimeout> | undefined;
  /** The user has left text that can be judged only once options have come. */
  #isUnsettled = false;

  constructor(
    field: Field<SearchElement>,
    readonly entry: Entry,
    readonly listbox: Listbox,
    offered: Offered,
  ) {
    this.#field = field;
    this.#offered = offered;
    this.view = new View(field, entry, listbox, {
      close: () => this.close(),
      press: (isOnArrow) => this.#press(isOnArrow),
      removeTag: (value) => this.removeTag(value),
      retry: () => this.#press(false),
    });
  }

  get isOpen(): boolean {
    return this.view.popup.isOpen;
  }

  get isMultiple(): boolean {
    return this.#field.data.multiple;
  }

  get hasFocus(): boolean {
    return focusedElement() === this.entry.data;
  }

  /** What Enter picks while the arrows are on no match. The matches of earlier text don't count. */
  get suggested(): SearchOption | undefined {
    const { matches, active } = this.listbox;
    if (active >= 0 || !this.entry.typed || this.isLoading) return undefined;
    return matches.find(({ disabled }) => !disabled);
  }

  get isLoading(): boolean {
    return !!(this.#offered.server?.loading ?? this.#field.pending?.());
  }

  get hasFailed(): boolean {
    return !!this.#offered.server?.failed;
  }

  get #note(): string {
    const field = this.#field;
    if (!this.isOpen || this.listbox.matches.length) return '';
    if (this.isLoading) return say(field, 'loading');
    if (this.entry.typed) return say(field, 'noMatches');
    return say(field, this.#offered.server ? 'typeToSearch' : 'noOptions');
  }

  draw(): Node {
    return this.view.draw({ note: this.#note, suggested: this.suggested, failed: this.hasFailed });
  }

  /** Lists the matches of what has been typed, or else all the options. */
  open(isTyping = false): void {
    this.#isUnsettled = false;
    this.#offered.server?.ask(this.entry.typed.trim(), isTyping);
    this.view.popup.open();
    this.#list();
  }

  close(): void {
    if (!this.isOpen) return;
    clearTimeout(this.#count);
    this.listbox.list([]);
    this.view.popup.close();
    if (!this.entry.typed && this.isLoading) this.#offered.server?.stop();
    this.#field.data.requestUpdate();
  }

  /** Puts the arrows on a match, or with -1, back in the text. */
  activate(place: number): void {
    // The match is read out, with its place among them all.
    if (place >= 0) clearTimeout(this.#count);
    this.listbox.activate(place, () => this.draw());
  }

  /** Puts the arrows on the chosen option. Gives whether there is one. */
  activateChosen(): boolean {
    const value = !this.isMultiple && this.entry.chosen[0]?.value;
    const place = this.listbox.matches.findIndex((option) => option.value === value);
    if (place >= 0) this.activate(place);
    return place >= 0;
  }

  /** With `multiple`, it removes a chosen option, unless the user has just searched for that. */
  pick(option: SearchOption, isSuggested = false): void {
    const { entry, isMultiple: multiple } = this;
    if (option.disabled) return;
    const isChosen = entry.chosen.some(({ value }) => value === option.value);
    const removes = multiple && isChosen && !isSuggested;
    // Someone who is going through the whole list keeps their place in it.
    const staysOpen = multiple && !entry.typed;
    if (removes) entry.remove(option);
    else entry.pick(option);
    if (!staysOpen && !removes) this.close();
    if (multiple) this.#tell(removes ? 'removed' : 'added', option);
  }

  removeTag(value: string | undefined): void {
    const { entry, view } = this;
    const option = entry.chosen.find((it) => it.value === value);
    if (!option || entry.data.matches(':disabled')) return;
    // Its button is about to go.
    if (!this.hasFocus) (view.tags.buttonAfter(option.value) ?? entry.data).focus();
    entry.remove(option);
    this.#tell('removed', option);
  }

  /** The user has finished with the text. Autofill may give a country's code for its name. */
  settle(isAutofill = false): void {
    const isLate = this.#isUnsettled;
    const { typed } = this.entry;
    const offered = this.#offered;
    // After a failure, the user may be on their way to Try again.
    if (typed && !this.hasFailed) offered.server?.ask(typed.trim());
    this.close();
    this.#isUnsettled = !!typed && this.isLoading;
    if (!typed || this.#isUnsettled) return;
    const option = offered.named(typed) ?? (isAutofill ? offered.withValue(typed) : undefined);
    if (!option || option.disabled) return;
    // An edit of the user's would call off the Next that has been waiting for this.
    this.entry.pick(option, isLate && this.#field.workflow?.navigator.busy ? 'script' : 'user');
    if (this.isMultiple) this.#tell('added', option);
  }

  /** Says at once what is wrong with the text. */
  refuse(): void {
    this.view.announce(judge(this.#field) ?? '');
  }

  /** Other options have come, from the page or from the server. */
  followOptions(): void {
    const field = this.#field;
    if (this.hasFailed) {
      this.close();
      this.view.announce(say(field, 'loadFailed'));
    } else if (this.isOpen) this.#list();
    else if (this.#isUnsettled && !this.isLoading) {
      this.settle();
      if (this.entry.typed) this.refuse();
    }
    field.data.requestUpdate();
  }

  #press(isOnArrow: boolean): void {
    const box = this.entry.data;
    if (box.matches(':disabled')) return;
    box.focus();
    if (this.isOpen) return void (isOnArrow && this.close());
    // So that typing starts a new search.
    if (!this.entry.typed) box.select();
    this.open();
    this.activateChosen();
  }

  #list(): void {
    const field = this.#field;
    const matches = this.#offered.matching(this.entry.typed);
    this.listbox.list(matches);
    field.data.requestUpdate();
    clearTimeout(this.#count);
    if (this.isLoading) return;
    this.#count = setTimeout(
      () => this.view.announce(this.#note || say(field, 'matches', { n: matches.length })),
      PAUSE,
    );
  }

  #tell(key: 'added' | 'removed', { label }: SearchOption): void {
    clearTimeout(this.#count);
    this.view.announce(say(this.#field, key, { label }));
  }
}
