import { judge } from '../../core/form/field-errors.js';
import { breaksRule } from '../../core/form/rules.js';
import type { Cause, Field } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import { withPicked, type SearchOption } from '../../core/search/option-list.js';
import { isBlank, isText, own, toList, toText } from '../../core/values.js';
import { createOwn, ownChildren, setAttribute } from '../../dom/controls/added-nodes.js';
import { PageControl, type OnWritten } from '../../dom/controls/page-control.js';
import type { SearchElement, SearchOwner } from '../../dom/controls/search.js';
import { fireInputAndChange } from '../../dom/controls/writing.js';
import { formOf } from '../../dom/page/page-form.js';
import { AnswerInputs, chosenIn } from './answer-inputs.js';
import type { Offered } from './offered.js';

/** What a value alone doesn't say. It is stored in drafts, so its keys are part of their format. */
type Kept = { chosen: string[]; labels: string[]; typed: string };

/** What has been entered in a search: the options that are chosen, and text that is no answer yet. */
export class Entry extends PageControl {
  readonly inputs: AnswerInputs;
  readonly #field: Field<SearchElement>;
  readonly #owner: SearchOwner;
  readonly #offered: Offered;
  /** The label that has been put in the box. Any other text there is the user's. */
  #shown = '';
  /** The server's options that are chosen, since a later reply may lack them. */
  #remembered = new Map<string, SearchOption>();
  /** Labels for values that nobody has picked. A draft doesn't keep them. */
  #learnt = new Map<string, string>();
  #defaults: string[] = [];
  #followsDefaults = true;
  #isResetting = false;
  #ourFault = '';

  /** It is also the control of the text box, which has no name and only judges what is typed. */
  constructor(field: Field<SearchElement>, owner: SearchOwner, offered: Offered) {
    super(createOwn('input'));
    this.#field = field;
    this.#owner = owner;
    this.#offered = offered;
    this.inputs = new AnswerInputs(field);
    this.#takeOverClone(ownChildren(field.data));
  }

  get chosen(): SearchOption[] {
    return this.inputs.chosen.map((held) => this.#optionFor(held.value) ?? held);
  }

  get typed(): string {
    const { value } = this.data;
    return value === this.#shown || isBlank(value) ? '' : value;
  }

  get kept(): unknown {
    const { chosen, typed } = this;
    const values = chosen.map(({ value }) => value);
    const labels = values.map((value) => this.#remembered.get(value)?.label ?? '');
    if (typed || labels.some(Boolean) || values.includes(''))
      return { chosen: values, labels, typed } satisfies Kept;
    return this.#field.data.multiple ? values : values[0];
  }

  override ownFault(_: unknown, override?: string): string | undefined {
    const field = this.#field;
    const fault = this.typed && !field.pending?.() && (override || say(field, 'chooseFromList'));
    const { validity, validationMessage } = this.data;
    // The page may have set a message of its own.
    const theirs = validity.customError && validationMessage !== this.#ourFault;
    return fault || (theirs ? validationMessage : undefined);
  }

  /** The options have changed, or the defaults. What is chosen and no longer offered is let go. */
  follow(defaults: string[]): boolean {
    this.#defaults = defaults;
    const values = this.#followsDefaults
      ? [...this.#offered.checkedValues, ...defaults]
      : this.inputs.chosen.map(({ value }) => value);
    return this.#hold(values);
  }

  /** A reply may have the label of a value that a script has set. */
  learnLabels(): void {
    const { chosen } = this;
    const before = this.inputs.chosen;
    if (chosen.every(({ label }, index) => label === before[index]!.label)) return;
    this.#learnt = new Map(chosen.map(({ value, label }) => [value, label]));
    this.#holdOptions(chosen);
    // The summary and `label(field)` have other words now.
    formOf(this.#field)?.invalidate();
  }

  reset(): void {
    this.#isResetting = this.#followsDefaults = true;
    this.data.value = this.#shown = '';
    this.#remembered.clear();
  }

  write(given: unknown, onWritten?: OnWritten): boolean {
    const before = this.inputs.chosen.map(({ value }) => value);
    const typed = own(given, 'typed');
    const values = isText(typed)
      ? toList(own(given, 'chosen')).map(toText)
      : this.#owner.readValues(given);
    toList(own(given, 'labels')).forEach((label, index) => {
      const value = values[index]!;
      if (label) this.#remembered.set(value, { value, label: toText(label) });
    });
    const isLacking = values.some((value) => !this.#isOffered(value));
    if (isLacking && !this.#field.data.multiple && !this.#isResetting) return false;
    // A binding echoes the `null` of a box that is being typed in, and that mustn't empty it.
    const hasNewValue = values.some((value) => !before.includes(value) && this.#isOffered(value));
    if (isText(typed) || hasNewValue) this.data.value = toText(typed);

    this.#followsDefaults = this.#isResetting;
    this.#isResetting = false;
    const fits = this.#followsDefaults ? this.follow(this.#defaults) : this.#hold(values);
    if (`${before}` !== `${this.inputs.chosen.map(({ value }) => value)}`)
      onWritten?.(this.inputs.first);
    return fits;
  }

  pick(option: SearchOption, cause?: Cause): void {
    const { multiple } = this.#field.data;
    this.data.value = this.#shown = '';
    this.#edit(multiple ? withPicked(this.chosen, option) : [option], cause);
    this.#showIfValid();
  }

  remove({ value }: SearchOption): void {
    this.#edit(this.chosen.filter((option) => option.value !== value));
    this.#showIfValid();
  }

  /** The label in the box has been typed over, so its option mustn't be posted behind the text. */
  noteTyping(): void {
    const { multiple } = this.#field.data;
    this.#shown = '';
    if (multiple) this.#tell();
    else this.#edit([]);
  }

  /** Brings the box up to date with the answer. */
  show(): void {
    const box = this.data;
    const field = this.#field;
    const label = (!field.data.multiple && this.chosen[0]?.label) || '';
    setAttribute(box, 'value', (this.#followsDefaults && label) || null);
    if (label !== this.#shown && !this.typed) {
      box.value = label;
      // As the box has it, which is without line breaks.
      this.#shown = box.value;
    }
    // Outside a workflow, the browser does the checking.
    const fault = this.typed && say(field, 'chooseFromList');
    if (box.validationMessage === this.#ourFault || !box.validity.customError)
      box.setCustomValidity((this.#ourFault = fault));
  }

  /** The server has the last word on its own options, so any value may be one. */
  #optionFor(value: string): SearchOption | undefined {
    const offered = this.#offered;
    if (!offered.isServers(value)) return offered.withValue(value);
    const known = offered.withValue(value) ?? this.#remembered.get(value);
    return { label: this.#learnt.get(value) ?? value, ...known, value, disabled: false };
  }

  #isOffered(value: string): boolean {
    const option = this.#optionFor(value);
    return !!option && !option.disabled;
  }

  #hold(values: string[]): boolean {
    const wanted = new Set(values);
    const offered = [...wanted].filter((value) => this.#isOffered(value));
    const options = offered.map((value) => this.#optionFor(value)!);
    this.#holdOptions(this.#field.data.multiple ? options : options.slice(-1));
    return offered.length === wanted.size;
  }

  #holdOptions(options: SearchOption[]): boolean {
    // Before the box is given a default, which would pass for typing.
    if (!this.typed) this.data.value = this.#shown;
    const isChanged = this.inputs.hold(this.#offered.inOrder(options), this.#followsDefaults);
    this.show();
    this.#field.data.requestUpdate();
    return isChanged;
  }

  #edit(options: SearchOption[], cause: Cause = 'user'): void {
    this.#followsDefaults = false;
    this.#owner.dropHeld();
    const servers = options.filter(({ value }) => this.#offered.isServers(value));
    this.#remembered = new Map(servers.map((option) => [option.value, option]));
    this.#tell(this.#holdOptions(options) ? cause : undefined);
  }

  /** Typing that changes no answer fires no event, but still updates a draft and an error. */
  #tell(causeOfChange?: Cause): void {
    const field = this.#field;
    const { answer } = field;
    if (answer) answer.cause = causeOfChange ?? 'quiet';
    if (causeOfChange) fireInputAndChange(this.inputs.first.data);
    formOf(field)?.update(toList(answer), 'user');
    field.edited = true;
  }

  #showIfValid(): void {
    if (!breaksRule(this.#field)) judge(this.#field);
  }

  /** A clone of the choice brings what had been entered. The choice itself takes the values over. */
  #takeOverClone(nodes: Element[]): void {
    const holder = nodes.find(({ slot }) => slot === 'wf-answer');
    const box = nodes.find(({ slot }) => slot === 'wf-box') as HTMLInputElement | undefined;
    if (!holder || !box) return;
    const chosen = chosenIn(holder);
    this.#followsDefaults = false;
    for (const option of this.#field.data.searchParam ? chosen : [])
      this.#remembered.set(option.value, option);
    if (!chosen.length) this.data.value = box.value;
  }
}
