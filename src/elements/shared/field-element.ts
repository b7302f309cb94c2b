import { isHidden } from '../../core/form/control-values.js';
import type { Condition } from '../../core/form/given-data.js';
import type { Field } from '../../core/form/tree.js';
import { elementOf, model } from '../../dom/page/element-private-side.js';
import { formOf } from '../../dom/page/page-form.js';
import type { Validator } from '../../core/validators.js';
import { ConditionalElement } from './conditional-element.js';
import { FieldNotes } from './field-notes.js';
import { property } from './property.js';

export const notes = Symbol();

/** What all fields share: their rules, their hint and their error. */
export abstract class FieldElement extends ConditionalElement {
  /** The name that its answer is posted under. */
  @property() name!: string;
  /** The question. */
  @property() label!: string;
  /** Help that shows with the field, and is read out with its control. */
  @property() hint!: string;
  /** Needs an answer. Only spaces is no answer. */
  @property({ type: Boolean }) required!: boolean;
  /** Can't be changed, and is neither checked nor posted. */
  @property({ type: Boolean }) disabled!: boolean;
  /** An expression. While it is true the field needs an answer. */
  @property({ attribute: 'required-if', type: null }) requiredIf: Condition | undefined;
  /** An expression that has to be true, unless the field is blank. */
  @property({ attribute: 'valid-if', type: null }) validIf: Condition | undefined;
  /** An expression. While it is true the field shows, but is neither checked nor posted. */
  @property({ attribute: 'disabled-if', type: null }) disabledIf: Condition | undefined;
  /** Text with `{expression}` in it, which stands in for `hint` while no `{…}` is blank. */
  @property({ attribute: 'live-hint' }) liveHint!: string;
  /** Text with `{expression}` in it, which stands in for `min` while no `{…}` is blank. */
  @property({ attribute: 'live-min' }) liveMin!: string;
  /** Text with `{expression}` in it, which stands in for `max` while no `{…}` is blank. */
  @property({ attribute: 'live-max' }) liveMax!: string;
  /** Text with `{expression}` in it: a default that follows until the user edits the field. */
  @property({ attribute: 'live-value' }) liveValue!: string;
  /** A function `(value, answers, { signal })`, or names given to `defineValidator`. */
  @property({ type: null }) validator: Validator | string | undefined;
  /** A URL that is asked with `?name=value`, and answers JSON `true`, `false` or a message. */
  @property() remote!: string;
  /** Replaces the default wording of its errors. */
  @property({ attribute: 'error-message' }) errorMessage!: string;

  /** @internal */
  abstract override readonly [model]: Field;
  /** @internal */
  protected readonly [notes]: FieldNotes = new FieldNotes(this);

  #error = '';

  /** An error from the server, shown until the field is edited. The workflow opens at the first. */
  @property()
  get error(): string {
    return this.#error;
  }
  set error(message: string) {
    const field = this[model];
    if (!message && !this.#error) return;
    this.#error = message || '';
    field.setError('server', message || undefined);
    field.hasNewError = !!message;
    formOf(field)?.invalidate();
  }

  /** `null` until the field has been judged, then `true` or `false`. */
  get valid(): boolean | null {
    return this[model].valid;
  }

  /** Focuses its control. */
  override focus(options?: FocusOptions): void {
    const field = this[model];
    formOf(field)?.sync();
    const controls = field.controls
      .filter((it) => !isHidden(it) && !it.data.disabled)
      .map(elementOf);
    (controls.find((control) => control.checked) ?? controls[0])?.focus(options);
  }
}

/** Lets the form take in a value that has been set without an event. */
export function absorbValue(field: Field): void {
  const answers = field.controls.flatMap(({ answer }) => answer ?? []);
  if (answers.length) formOf(field)?.update(answers, 'quiet');
}
