import type { Field } from '../../core/form/tree.js';
import type { SearchOption } from '../../core/search/option-list.js';
import { passOn } from '../../dom/controls/added-nodes.js';
import type { OnWritten } from '../../dom/controls/page-control.js';
import type { Search, SearchElement, SearchOwner } from '../../dom/controls/search.js';
import { report } from '../../dom/page/console.js';
import { draw, setState } from '../../dom/page/element-private-side.js';
import { listen } from '../../dom/page/events.js';
import { formOf } from '../../dom/page/page-form.js';
import { Combobox } from './combobox.js';
import { Entry } from './entry.js';
import { followGestures } from './gestures.js';
import { Listbox } from './listbox.js';
import { Offered } from './offered.js';
import { ServerSearch } from './server-search.js';
import { equipBox } from './view.js';

/** One choice's search. Until its step opens, it has only its controls. */
export class PageSearch implements Search {
  readonly box: HTMLInputElement;
  readonly #field: Field<SearchElement>;
  readonly #owner: SearchOwner;
  readonly #offered = new Offered();
  readonly #listbox = new Listbox();
  readonly #entry: Entry;
  #combobox: Combobox | undefined;
  /** The signal of the form in which it listens for a reset. */
  #listening: AbortSignal | undefined;

  constructor(field: Field<SearchElement>, owner: SearchOwner) {
    this.#field = field;
    this.#owner = owner;
    this.#entry = new Entry(field, owner, this.#offered);
    this.box = this.#entry.data;
    // The text is no answer, but a framework's binding would take it for one.
    this.box.addEventListener('change', (event) => event.stopPropagation());
    this.box.addEventListener('input', (event) => {
      event.stopPropagation();
      this.#hearTyping(event as InputEvent);
    });
  }

  get nodes(): HTMLElement[] {
    // With the inputs first, a missing answer is asked for as an option and not as text.
    return [this.#entry.inputs.holder, this.box, this.#listbox.element];
  }

  get chosen(): SearchOption[] {
    return this.#entry.chosen;
  }

  get awaited(): Promise<void> | undefined {
    return this.#entry.typed ? this.#offered.server?.loading : undefined;
  }

  refresh(): void {
    const field = this.#field;
    const { data: host } = field;
    const offered = this.#offered;
    if (host.searchParam && !host.src)
      report(host, 'has search-param but no src. Give it the URL to ask.');
    if (host.searchParam)
      offered.server ??= new ServerSearch(field, this.#owner, () => this.#hearReply());
    else {
      offered.server?.stop();
      offered.server = undefined;
    }
    this.#entry.inputs.refresh();
    equipBox(field, this.box);
    this.#followAnswer();
    this.#followReset();
  }

  offer(lists: (SearchOption[] | undefined)[], defaults: string[]): void {
    const isNew = this.#offered.take(lists, this.#field.data);
    this.#entry.follow(defaults);
    // Later, as it may pick an option, and the form is in the middle of a change.
    if (isNew) queueMicrotask(() => this.#combobox?.followOptions());
  }

  askAt(url: string): void {
    if (this.#offered.server?.moveTo(url)) this.#combobox?.close();
  }

  write(value: unknown, onWritten?: OnWritten): boolean {
    const { typed } = this.#entry;
    const fits = this.#entry.write(value, onWritten);
    if (typed !== this.#entry.typed) this.#combobox?.close();
    return fits;
  }

  kept(carried: unknown): unknown {
    return carried ?? this.#entry.kept;
  }

  reset(): void {
    this.#entry.reset();
    this.end();
  }

  draw(): Node {
    const field = this.#field;
    if (!this.#combobox) {
      this.#combobox = new Combobox(field, this.#entry, this.#listbox, this.#offered);
      followGestures(this.#combobox);
    }
    // An empty list would cover the choice's Try again.
    const isInTheWay = this.#owner.hasFailed() && !this.#listbox.matches.length;
    if (this.box.disabled || isInTheWay) this.#combobox.close();
    if (this.#offered.server?.loading) field.data[setState]('busy', true);
    formOf(field)?.quietly(() => this.#followAnswer());
    return this.#combobox.draw();
  }

  end(): void {
    this.#combobox?.close();
    this.#offered.server?.stop();
  }

  #followAnswer(): void {
    const field = this.#field;
    const { required, multiple, placeholder } = field.data;
    // Beside tags, the box is empty although the question has its answer.
    const hasTags = multiple && this.#entry.chosen.length > 0;
    passOn(this.box, 'required', required && !hasTags);
    passOn(this.box, 'placeholder', (!hasTags && placeholder) || null);
    this.#entry.show();
  }

  /** A workflow resets its own fields. Outside one, the form's reset knows nothing of tags. */
  #followReset(): void {
    const field = this.#field;
    const signal = formOf(field)?.signal;
    if (field.workflow || !signal || signal === this.#listening) return;
    this.#listening = signal;
    const reset = ({ target, defaultPrevented }: Event): void => {
      if (target !== this.box.form || defaultPrevented) return;
      this.#owner.dropHeld();
      this.reset();
      this.write(null);
    };
    listen(field.data.getRootNode(), 'reset', reset, signal);
  }

  #hearTyping({ inputType }: InputEvent): void {
    // Autofill reaches a box whose step has yet to open.
    this.#field.data[draw]();
    const combobox = this.#combobox!;
    this.#entry.noteTyping();
    const isAutofill = !combobox.hasFocus || !inputType || inputType === 'insertReplacementText';
    if (isAutofill) combobox.settle(true);
    if (!isAutofill || (combobox.hasFocus && this.#entry.typed)) combobox.open(true);
  }

  #hearReply(): void {
    this.#entry.learnLabels();
    this.#combobox?.followOptions();
  }
}
