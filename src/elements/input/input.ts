import { html, nothing, type TemplateResult } from 'lit';
import { isObject } from '../../core/values.js';
import { isControl, nameOf, type Control } from '../../dom/controls.js';
import { member, prepare } from '../../dom/member.js';
import { keepOwn, NOT_OWN, setAttribute } from '../../dom/own-nodes.js';
import { formsList, readControls } from '../../dom/reading.js';
import { languageAround } from '../../dom/tree.js';
import { standInOf, WIDGET_TOOLS } from '../../dom/widgets/stand-in.js';
import { writeControls } from '../../dom/writing.js';
import { languageTag } from '../../locales/wording.js';
import { FieldElement } from '../shared/field-element.js';
import { property } from '../shared/property.js';
import { baseStyles, fieldStyles } from '../shared/styles.js';
import { values } from '../shared/wf-element.js';
import { kindOf, MadeControl } from './made-control.js';

/**
 * A field with a label, a hint and an error. It makes its own native control, or wraps yours.
 *
 * @tag wf-input
 * @slot - Your own label and control, if it is to wrap them.
 * @csspart label - The `label` attribute's text, when it wraps a control.
 * @csspart hint - The hint.
 * @csspart error - The error.
 * @csspart mark - The tick on a valid answer.
 * @cssstate valid - It has been judged and has passed.
 * @cssstate invalid - It shows an error.
 * @cssstate busy - Its `validator` or `remote` is running.
 */
export class WfInput extends FieldElement {
  /** @internal */
  static override styles = [baseStyles, fieldStyles];

  /** A native input type, or `textarea`. `number` reads numbers as the page's language writes them. */
  @property({ type: String, fallback: 'text' }) type!: string;
  /** The value that it starts with and is reset to. */
  @property({ attribute: 'value', type: String }) defaultValue!: string;
  /** Whether a checkbox starts ticked. */
  @property({ attribute: 'checked', type: Boolean }) defaultChecked!: boolean;
  /** The class of the control that it makes, such as Bootstrap's `form-control`. */
  @property({ attribute: 'control-class', type: String }) controlClass!: string;
  /** As on a native control. */
  @property({ type: String }) placeholder!: string;
  /** As on a native control. */
  @property({ type: String }) autocomplete!: string;
  /** As on a native control. */
  @property({ type: String }) inputmode!: string;
  /** As on a native control. */
  @property({ type: String }) enterkeyhint!: string;
  /** As on a native control. */
  @property({ attribute: 'readonly', type: Boolean }) readOnly!: boolean;
  /** As on a native control. */
  @property({ type: String }) pattern!: string;
  /** As on a native control, and it holds for values set by script too. */
  @property({ attribute: 'minlength', type: Number }) minLength: number | undefined;
  /** As on a native control, and it holds for values set by script too. */
  @property({ attribute: 'maxlength', type: Number }) maxLength: number | undefined;
  /** As on a native control. */
  @property({ type: String }) min!: string;
  /** As on a native control. */
  @property({ type: String }) max!: string;
  /** As on a native control, but a number with no `step` may have any decimals. */
  @property({ type: String }) step!: string;
  /** As on a native control. */
  @property({ type: Boolean }) multiple!: boolean;
  /** As on a native control. */
  @property({ type: String }) accept!: string;
  /** As on a native control. */
  @property({ type: String }) capture!: string;
  /** As on a native control. */
  @property({ type: Number }) rows: number | undefined;
  /** As on a native control. */
  @property({ type: String }) list!: string;

  #made: MadeControl | undefined;
  /** A value that was set before there was a control. */
  #wanted: unknown;

  /** Its answer: text, a number or `null`, a checkbox's state, or files. Setting fires no event. */
  get value(): unknown {
    const controls = this.#controls();
    if (!controls.length) return this.#wanted ?? this.defaultValue;
    const value = readControls(controls, formsList(nameOf(controls[0]!), controls), true);
    // Text that is no number yet.
    return isObject(value) && 'typed' in value ? null : value;
  }
  set value(value: unknown) {
    const controls = this.#controls();
    this.#wanted = controls.length ? undefined : value;
    // A framework echoes back what it has just read, which would wipe out a number half typed.
    const isEcho =
      this.type === 'number' && `${(value as string) ?? ''}` === `${(this.value as string) ?? ''}`;
    if (!controls.length || isEcho) return;
    const [first] = controls as [Control];
    // Frameworks give a checkbox the text that it is to post as its `value`.
    if (this.#made && /checkbox|radio/.test(first.type) && typeof value === 'string')
      this.defaultValue = value;
    else writeControls(controls, formsList(nameOf(first), controls), value);
    this.absorbValue();
  }

  /** Whether a checkbox is ticked. Setting fires no event. */
  get checked(): boolean {
    return this.value === true;
  }
  set checked(checked: boolean | '') {
    this.value = checked === '' || !!checked;
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // Its text is a number only in a language, and no scan has told it which yet.
    if (this.type === 'number') this[member].lang = languageTag(languageAround(this));
    // At once, so that a script right after it finds the control.
    if (this.name && this[member].sheet) this[prepare]();
  }

  /** @internal */
  [prepare](): void {
    const region = this[member];
    const theirs = this.#theirs();
    const wrapped = theirs.filter(isControl).find((control) => !this.#made?.isHelper(control));
    const kind = kindOf(this.type);
    if (wrapped || (theirs.length && !this.name)) {
      this.#made?.remove();
      this.#made = undefined;
    } else if (this.#made?.kind !== kind) {
      if (this.#made) this.#wanted = this.value;
      this.#made?.remove();
      this.#made = new MadeControl(this, region, kind);
    }
    this.#made?.update(this[values], region.lang);
    keepOwn(this, [...(this.#made?.nodes ?? []), ...this.noteNodes()]);
    if (wrapped && this.label)
      setAttribute(standInOf(wrapped) ?? wrapped, 'aria-label', this.label);
    if (this.#wanted !== undefined) this.value = this.#wanted;
    this.requestUpdate();
  }

  protected makesControls(): boolean {
    return !!this.#made;
  }

  protected override render(): TemplateResult {
    const label = html`<div part="label" aria-hidden="true" @click=${() => this.focus()}>
      ${this.label}
    </div>`;
    return html`${this.label && !this.#made ? label : nothing}<slot
      ></slot>${this.renderHint()}${this.renderVerdict()}`;
  }

  #theirs(): Element[] {
    return [...this.querySelectorAll(`${NOT_OWN}:not(${WIDGET_TOOLS} *)`)];
  }

  /** The controls that hold its answer. */
  #controls(): Control[] {
    this.#made?.update(this[values], this[member].lang);
    if (this.#made) return [this.#made.named];
    const found = this.#theirs().filter(isControl);
    const name = found.map(nameOf).find(Boolean) ?? '';
    return found.filter((control) => nameOf(control) === name);
  }
}
