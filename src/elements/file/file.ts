import { isDisabledNow } from '../../core/form/disabled.js';
import { noteEdit } from '../../core/form/field-errors.js';
import { say } from '../../core/form/wording.js';
import { fingerprint } from '../../core/values.js';
import { keepOwn, passOn } from '../../dom/controls/added-nodes.js';
import type { OnWritten } from '../../dom/controls/page-control.js';
import { fireEdit, fireInputAndChange } from '../../dom/controls/writing.js';
import { setAttributes } from '../../dom/drawing/nodes.js';
import { partOf } from '../../dom/focus/focus.js';
import {
  forget,
  model,
  prepare,
  scanned,
  setState,
  writeValue,
} from '../../dom/page/element-private-side.js';
import { listen } from '../../dom/page/events.js';
import { formOf } from '../../dom/page/page-form.js';
import { notes } from '../shared/field-element.js';
import { property } from '../shared/property.js';
import { content, QuestionElement, questionStyles } from '../shared/question-element.js';
import { renderInto } from '../shared/wf-element.js';
import { Attachments } from './attachments.js';
import { Editing } from './editing.js';
import type { UploadedFile } from './entries.js';
import { followGestures } from './gestures.js';
import { clonedValue } from './inputs.js';
import { reportMistakes } from './mistakes.js';
import { styles } from './styles.js';

/**
 * Asks for files, which are chosen, dropped or pasted. They are posted with the form, or with
 * `upload` sent at once.
 *
 * @tag wf-file
 * @slot label - The question, with markup. It wins over the attribute.
 * @slot hint - The hint, with markup. It wins over the attribute.
 * @csspart label - The question.
 * @csspart hint - The hint.
 * @csspart zone - The drop zone.
 * @csspart prompt - The words in it.
 * @csspart refusal - Why a file was not added.
 * @csspart files - The list.
 * @csspart file - One file in it.
 * @csspart name - A file's name.
 * @csspart size - A file's size.
 * @csspart status - Says that a file is being uploaded.
 * @csspart progress - Its progress bar.
 * @csspart failure - Why its upload has failed.
 * @csspart retry - Its Try again button.
 * @csspart remove - A file's Remove button, which is Cancel during its upload.
 * @csspart error - The error.
 * @csspart mark - The tick on a valid answer.
 * @cssstate valid - It has been judged and has passed.
 * @cssstate invalid - It shows an error.
 * @cssstate disabled - Its `disabled-if` holds.
 * @cssstate busy - A file is being uploaded, or its `validator` or `remote` is running.
 * @cssstate dragging - Files are being dragged over it.
 */
export class WfFile extends QuestionElement {
  /** @internal */
  static override styles = [...questionStyles, styles];

  /** The endings and types that it takes, as on a file input: `.pdf,image/*`. Others are refused. */
  @property() accept!: string;
  /** The largest that a file may be: `2MB`, `500kB`, `1.5 MiB`, or a number of bytes. */
  @property({ attribute: 'max-size' }) maxSize!: string;
  /** Takes several files. The answer is then an array. */
  @property({ type: Boolean }) multiple!: boolean;
  /** With `multiple`, the fewest files. */
  @property({ type: Number }) min: number | undefined;
  /** With `multiple`, the most files. */
  @property({ type: Number }) max: number | undefined;
  /** As on a file input. */
  @property({ fallback: null }) capture!: string | null;
  /** A URL that each file is posted to at once, and that answers `{ "id": … }`. The form posts the ids. */
  @property() upload!: string;
  /** With `upload`, the id that it starts with and is reset to. JSON may give `{ id, name, size }`, or a list. */
  @property({ attribute: 'value', type: null }) defaultValue:
    string | UploadedFile | (string | UploadedFile)[] | undefined;

  /** @internal */
  readonly [model]: Attachments = new Attachments(this);

  #editing: Editing | undefined;
  /** A value that was set before there were controls, and perhaps before `multiple` or `upload`. */
  #wanted: unknown;
  #shownDefault: unknown;
  #listening: AbortController | undefined;

  /** A `File`, or with `upload` an id, or `null`; with `multiple`, an array. Setting fires no event. */
  get value(): File | string | (File | string)[] | null {
    const field = this[model];
    if (this.#editing) this.#editing.inputs.absorb();
    else field.write(this.#wanted ?? this.defaultValue);
    return this.multiple ? field.items : (field.items[0] ?? null);
  }
  set value(value: unknown) {
    const field = this[model];
    if (!this.#editing) this.#wanted = value ?? [];
    else if (this.#write(value) && field.answer) {
      field.answer.cause = 'quiet';
      formOf(field)?.look();
    }
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening?.abort();
    this.#listening = undefined;
    // An element that is only being moved is back by then.
    queueMicrotask(() => this.#editing?.transfers.update());
  }

  /** @internal */
  [forget](): void {
    this[model].keep([]);
    this[model].refusals = [];
  }

  /** @internal */
  [writeValue](value: unknown, onWritten?: OnWritten): boolean {
    // A morph passes another `onWritten`, and wants no event.
    if (this.#write(value) && onWritten === fireEdit) fireInputAndChange(this);
    return true;
  }

  /** @internal */
  [prepare](): void {
    const field = this[model];
    const before = this.#shownDefault;
    this.#shownDefault = fingerprint(this.defaultValue);
    const isNewDefault = before !== this.#shownDefault;
    if (!this.#editing) {
      const given = this.#wanted ?? clonedValue(this, !!this.upload);
      this.#editing = new Editing(field, () => this.#show());
      this.#editing.isDirty = !!given;
      field.write(given ?? this.defaultValue);
    } else if (isNewDefault && !this.#editing.isDirty) field.write(this.defaultValue);
    else this.#editing.inputs.absorb();
    // Its `multiple` or its `upload` may have gone.
    if (!this.upload) field.write(field.items);
    this.#show();
  }

  /** @internal */
  [scanned](): void {
    const field = this[model];
    reportMistakes(this);
    // A script or the browser may have filled its input.
    formOf(field)!.followers.push((changes) => {
      if (changes.some(({ node }) => node === field)) this.requestUpdate();
    });
  }

  /** @internal */
  protected [content](): (Node | undefined)[] {
    const field = this[model];
    const { inputs, view } = this.#editing!;
    const prompt = say(field, this.multiple ? 'chooseFiles' : 'chooseFile');
    const disabled = this.disabled || isDisabledNow(field) || !!this.closest('fieldset:disabled');
    inputs.absorb();
    passOn(inputs.picker, 'aria-label', this.#plainLabel || prompt);
    this[setState]('busy', field.busy || !!field.pending());
    return view.update(prompt, disabled);
  }

  /** @internal */
  protected override [renderInto](root: ShadowRoot): void {
    super[renderInto](root);
    // Its one control has the label, so a group around it would say the question twice.
    const isLabelled = !!this.#plainLabel;
    const legend = partOf(this, 'label');
    setAttributes(root.querySelector('fieldset')!, { role: isLabelled && 'none' });
    if (legend) setAttributes(legend, { 'aria-hidden': isLabelled && 'true' });
    if (!this.#listening && this.isConnected) this.#listen();
  }

  get #plainLabel(): string {
    return this.querySelector(':scope>[slot=label]') ? '' : this.label;
  }

  #listen(): void {
    const { signal } = (this.#listening = new AbortController());
    followGestures(this, this.#editing!, signal);
    // A workflow resets its own fields.
    const reset = (event: Event): void => {
      if (event.defaultPrevented || this[model].workflow) return;
      if (event.target !== this.#editing!.inputs.picker.form) return;
      this[forget]();
      this.value = this.defaultValue;
    };
    listen(this.getRootNode(), 'reset', reset, signal);
  }

  /** Gives whether that has changed its answer. */
  #write(value: unknown): boolean {
    const editing = this.#editing!;
    editing.isDirty = fingerprint(value) !== fingerprint(this.defaultValue);
    this[model].write(value);
    const isNew = this.#show();
    // With no file left, there is no id's input for the form to notice the edit by.
    if (isNew && !this[model].items.length) noteEdit(this[model]);
    return isNew;
  }

  /** Brings its controls and its uploads up to date with its list. Gives whether the answer is new. */
  #show(): boolean {
    const editing = this.#editing!;
    editing.inputs.update(this.accept, this.capture);
    keepOwn(this, [...editing.inputs.nodes, ...this[notes].nodes]);
    editing.transfers.update();
    this.requestUpdate();
    return editing.noteShown();
  }
}
