import { html, type TemplateResult } from 'lit';
import { isTruthy } from '../../core/expression/operators.js';
import type { Bindings } from '../../dom/bindings.js';
import type { Control } from '../../dom/controls.js';
import { Field, type FieldElement as FieldHost, type Validator } from '../../dom/field.js';
import { bind, Member, member, type Condition } from '../../dom/member.js';
import { ConditionalElement, isGiven } from './conditional-element.js';
import { alertIcon, tickIcon } from './icons.js';
import { Notes } from './notes.js';
import { adoptPageStyles } from './page-styles.js';
import { property } from './property.js';
import { retargetForAlpine } from './retargeting.js';

class FieldMember extends Member {
  readonly own: Field;

  constructor(element: FieldHost) {
    super(element);
    this.own = new Field(element, element);
    this.own.holder = this;
    retargetForAlpine(element);
  }

  override enter(parent: Member | undefined): void {
    super.enter(parent);
    this.field = this.own;
  }
}

/** What `<wf-input>` and `<wf-choice>` share: their rules, their hint and their error. */
export abstract class FieldElement extends ConditionalElement implements FieldHost {
  /** The name that its answer is posted under. */
  @property({ type: String }) name!: string;
  /** The question. */
  @property({ type: String }) label!: string;
  /** Help that shows with the field, and is read out with its control. */
  @property({ type: String }) hint!: string;
  /** Needs an answer. Only spaces is no answer. */
  @property({ type: Boolean }) required!: boolean;
  /** Can't be changed, and is neither checked nor posted. */
  @property({ type: Boolean }) disabled!: boolean;
  /** An expression. While it is true the field needs an answer. */
  @property({ attribute: 'required-if' }) requiredIf: Condition | undefined;
  /** An expression that has to be true, unless the field is blank. */
  @property({ attribute: 'valid-if' }) validIf: Condition | undefined;
  /** A function `(value, answers, { signal })`, or names given to `defineValidator`. */
  @property() validator: Validator | string | undefined;
  /** A URL that is asked with `?name=value`, and answers JSON `true`, `false` or a message. */
  @property({ type: String }) remote!: string;
  /** Replaces the default wording of its errors. */
  @property({ attribute: 'error-message', type: String }) errorMessage!: string;

  /** @internal */
  readonly [member]: FieldMember = new FieldMember(this);

  #error = '';
  #notes: Notes | undefined;

  /** An error from the server, shown until the field is edited. The workflow opens at the first. */
  @property({ type: String })
  get error(): string {
    return this.#error;
  }
  set error(message: string) {
    const { own, sheet } = this[member];
    if (!message && !this.#error) return;
    this.#error = message || '';
    own.setError('server', message || undefined);
    own.hasNewError = !!message;
    sheet?.invalidate();
  }

  /** `null` until the field has been judged, then `true` or `false`. */
  get valid(): boolean | null {
    return this[member].own.valid;
  }

  /** Focuses its control. */
  override focus(options?: FocusOptions): void {
    const controls = this.visibleControls().filter((control) => !control.disabled);
    (controls.find((control) => control.checked) ?? controls[0])?.focus(options);
  }

  /** @internal */
  override [bind](bindings: Bindings): void {
    super[bind](bindings);
    const region = this[member];
    const field = region.own;
    const { requiredIf, validIf } = this;
    if (field.message) region.sheet!.faulty.add(field);
    // A rule that can't be read lets nothing through.
    const validity = isGiven(validIf) && bindings.compile(region, 'valid-if', validIf, false);
    field.validIf = validity ? () => isTruthy(validity.evaluate()) : undefined;
    if (validity)
      bindings.watch(
        validity.needs,
        () => field.valid && !field.isBlank && !field.validIf!() && field.setPassed(false),
      );
    field.requiredIf = false;
    if (!isGiven(requiredIf)) return;
    const { needs, evaluate } = bindings.compile(region, 'required-if', requiredIf, true);
    bindings.watch(needs, () => {
      if (field.requiredIf === isTruthy(evaluate())) return;
      field.requiredIf = !field.requiredIf;
      this.requestUpdate();
    });
  }

  /** Whether the kit has made its controls, so that no framework expects to find it empty. */
  protected abstract makesControls(): boolean;

  protected visibleControls(): Control[] {
    this[member].sheet?.sync();
    return this[member].own.seats
      .map(({ control }) => control)
      .filter(({ type }) => type !== 'hidden');
  }

  /** Lets the sheet take in a value that has been set without an event. */
  protected absorbValue(): void {
    const { sheet, own } = this[member];
    if (!own.seats.length) return;
    const answers = own.seats.flatMap(({ answer }) => answer ?? []);
    sheet?.update(answers, 'quiet');
  }

  /** The hint and the error as children, where a control's `aria-describedby` can reach them. */
  protected noteNodes(): (HTMLElement | undefined)[] {
    return this.#notes?.nodes ?? [];
  }

  protected override willUpdate(): void {
    adoptPageStyles(this);
    const { own, sheet } = this[member];
    const notes = (this.#notes ??= new Notes(this, own));
    sheet?.quietly(() => notes.update(this.hint, this.makesControls()));
  }

  protected renderHint(): TemplateResult | undefined {
    if (!this.hint) return undefined;
    return html`<div part="hint" class="note">
      <slot name="wf-hint">${this.#notes!.unplaced.hint}</slot>
    </div>`;
  }

  /** A tick or the error. Neither relies on colour. */
  protected renderVerdict(): TemplateResult | undefined {
    const { own } = this[member];
    const { message, valid } = own;
    if (valid && !own.isBlank) return html`<span part="mark">${tickIcon}</span>`;
    if (!message) return undefined;
    return html`<div part="error">
      ${alertIcon}<slot name="wf-error">${this.#notes!.unplaced.error}</slot>
    </div>`;
  }
}
