import { formsList, isCheckable, readControls } from '../../core/form/control-values.js';
import { Field } from '../../core/form/tree.js';
import { isObject, isText } from '../../core/values.js';
import { kindOf, MadeControl } from '../../dom/controls/made-control.js';
import {
  childrenOf,
  isOwn,
  keepOwn,
  NOT_OWN,
  setAttribute,
} from '../../dom/controls/added-nodes.js';
import { adapt, isControl, nameOf, type PageControl } from '../../dom/controls/page-control.js';
import { WIDGET_TOOLS } from '../../dom/controls/widget.js';
import { writeControls } from '../../dom/controls/writing.js';
import { create, setChildren, withText } from '../../dom/drawing/nodes.js';
import { baseStyles, fieldStyles } from '../../dom/drawing/styles.js';
import { features } from '../../dom/page/features.js';
import {
  arrange,
  model,
  nodeOf,
  prepare,
  type KitElement,
} from '../../dom/page/element-private-side.js';
import { languageAround } from '../../dom/page/traversal.js';
import { languageTag } from '../../locales/wording.js';
import { absorbValue, FieldElement, notes } from '../shared/field-element.js';
import { property } from '../shared/property.js';
import { renderInto, values } from '../shared/wf-element.js';

/**
 * A field with a label, a hint and an error. It makes its own native control, or wraps yours.
 *
 * @tag wf-input
 * @slot - Your own label and control, if it is to wrap them.
 * @slot label - The question, with markup. It wins over the attribute.
 * @slot hint - The hint, with markup. It wins over the attribute.
 * @csspart label - The question, when it is slotted or the field wraps a control.
 * @csspart prefix - The `prefix-text`.
 * @csspart suffix - The `suffix-text`.
 * @csspart button - The button that shows and hides a password.
 * @csspart reveal - The button that shows and hides a password.
 * @csspart counter - The count of the words or characters left.
 * @csspart hint - The hint.
 * @csspart error - The error.
 * @csspart mark - The tick on a valid answer.
 * @cssstate valid - It has been judged and has passed.
 * @cssstate invalid - It shows an error.
 * @cssstate disabled - Its `disabled-if` holds.
 * @cssstate prefixed - It shows a `prefix-text`.
 * @cssstate suffixed - It shows a `suffix-text`.
 * @cssstate revealable - It has a button that shows its password.
 * @cssstate busy - Its `validator` or `remote` is running.
 */
export class WfInput extends FieldElement {
  /** @internal */
  static override styles = [baseStyles, fieldStyles];

  /** A native input type, or `textarea`. `number` reads numbers as the page's language writes them. */
  @property({ fallback: 'text' }) type!: string;
  /** The value that it starts with and is reset to. */
  @property({ attribute: 'value' }) defaultValue!: string;
  /** Whether a checkbox starts ticked. */
  @property({ attribute: 'checked', type: Boolean }) defaultChecked!: boolean;
  /** What a checkbox posts while it is unticked. Unset, it posts nothing then. */
  @property({ attribute: 'unchecked-value', type: null }) uncheckedValue: string | undefined;
  /** The class of the control that it makes, such as Bootstrap's `form-control`. */
  @property({ attribute: 'control-class' }) controlClass!: string;
  /** As on a native control. */
  @property() placeholder!: string;
  /** As on a native control. */
  @property() autocomplete!: string;
  /** As on a native control. */
  @property() inputmode!: string;
  /** As on a native control. */
  @property() enterkeyhint!: string;
  /** As on a native control. */
  @property({ attribute: 'readonly', type: Boolean }) readOnly!: boolean;
  /** As on a native control. */
  @property() pattern!: string;
  /** As on a native control, and it holds for values set by script too. */
  @property({ attribute: 'minlength', type: Number }) minLength: number | undefined;
  /** As on a native control, and it holds for values set by script too. */
  @property({ attribute: 'maxlength', type: Number }) maxLength: number | undefined;
  /** As on a native control. */
  @property() min!: string;
  /** As on a native control. */
  @property() max!: string;
  /** As on a native control, but a number with no `step` may have any decimals. */
  @property() step!: string;
  /** As on a native control. */
  @property({ type: Boolean }) multiple!: boolean;
  /** As on a native control. */
  @property() accept!: string;
  /** As on a native control. */
  @property() capture!: string;
  /** As on a native control. */
  @property({ type: Number }) rows: number | undefined;
  /** As on a native control. */
  @property() list!: string;
  /** The most words that its answer may have. */
  @property({ attribute: 'max-words', type: Number }) maxWords: number | undefined;
  /** Counts down to `max-words` or `maxlength`. Text over the limit is an error, and isn't cut. */
  @property({ type: Boolean }) counter!: boolean;
  /** A unit before the answer, such as `£`. A number may be typed with it. */
  @property({ attribute: 'prefix-text' }) prefixText!: string;
  /** A unit after the answer, such as `kg`. A number may be typed with it. */
  @property({ attribute: 'suffix-text' }) suffixText!: string;
  /** Gives a password a button that shows and hides it. */
  @property({ type: Boolean }) reveal!: boolean;

  /** @internal */
  readonly [model]: Field = new Field(this);

  #made: MadeControl | undefined;
  /** A value that was set before there was a control. */
  #wanted: unknown;
  #labelPart: HTMLElement | undefined;

  /** Its answer: text, a number or `null`, a checkbox's state, or files. Setting fires no event. */
  get value(): unknown {
    const controls = this.#controls();
    if (!controls.length) return this.#wanted ?? this.defaultValue;
    const value = readControls(controls, formsList(nameOf(controls[0]!.data), controls), true);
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
    const [first] = controls as [PageControl];
    // Frameworks give a checkbox the text that it is to post as its `value`.
    if (this.#made && isCheckable(first) && isText(value)) this.defaultValue = value;
    else writeControls(controls, formsList(nameOf(first.data), controls), value);
    absorbValue(this[model]);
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
    if (this.type === 'number') this[model].lang = this.#findLanguage();
    // At once, so that a script right after it finds the control.
    if (this.name && this[model].form) this[prepare]();
  }

  /** @internal */
  [prepare](): void {
    const theirs = this.#theirs();
    const wrapped = theirs.filter(isControl).find((control) => !this.#made?.isHelper(control));
    if (wrapped || (theirs.length && !this.name)) {
      this.#made?.remove();
      this.#made = undefined;
    } else this.#make();
    this.#updateMade();
    keepOwn(this, [...(this.#made?.nodes ?? []), ...this[notes].nodes]);
    if (wrapped && this.label) setAttribute(adapt(wrapped).box, 'aria-label', this.label);
    if (this.#wanted !== undefined) this.value = this.#wanted;
    this.requestUpdate();
  }

  /** @internal */
  protected [renderInto](root: ShadowRoot): void {
    this[notes].describeControls(!!this.#made);
    const label = !this.#made && this.label;
    if (label && !this.#labelPart) {
      this.#labelPart = create('div', { part: 'label', 'aria-hidden': 'true' });
      this.#labelPart.addEventListener('click', () => this.focus());
    }
    const slot = root.querySelector('slot:not([name])') ?? create('slot');
    const parts = [
      label ? (withText(this.#labelPart!, label) as Node) : undefined,
      slot as HTMLElement,
      this[notes].hintPart(),
      this[notes].verdictPart(),
    ] as const;
    setChildren(root, ...((this as KitElement)[arrange]?.(...parts) ?? parts));
  }

  /** Makes its control, unless the one that it has is of the right kind. */
  #make(): void {
    const kind = kindOf(this.type);
    const numbers = kind === 'number' && features.numbers;
    const made = this.#made;
    const isSameKind = made?.kind === kind;
    if (isSameKind && (made.named || !numbers)) return;
    if (isSameKind && made.control.value) this.#wanted = undefined;
    if (made && !isSameKind) {
      this.#wanted = this.value;
      made.remove();
    }
    this.#made = numbers
      ? numbers.make(this, this[model], isSameKind ? made : undefined)
      : new MadeControl(this, kind);
  }

  /** Looking through slots has the browser assign them all anew, for each row that is made. */
  #findLanguage(): string {
    const repeat = this.closest('[lang],wf-repeat');
    return (
      (repeat?.matches(':not([lang])') && nodeOf(repeat)?.lang) || languageTag(languageAround(this))
    );
  }

  #updateMade(): void {
    const { live } = this[model];
    // A live limit that has gone has to be taken off the control.
    this.#made?.update(live ? { min: null, max: null, ...this[values], ...live } : this[values]);
  }

  /** The elements that the author, or a widget, has put in it, apart from its slotted wording. */
  #theirs(): Element[] {
    if (childrenOf(this).every((child) => isOwn(child) && !child.firstElementChild)) return [];
    return [
      ...this.querySelectorAll(`${NOT_OWN}:not(${WIDGET_TOOLS} *,:scope>[slot],:scope>[slot] *)`),
    ];
  }

  /** The controls that hold its answer. */
  #controls(): PageControl[] {
    const made = this.#made;
    this.#updateMade();
    if (made) return made.named ? [adapt(made.named)] : [];
    const found = this.#theirs().filter(isControl);
    const name = found.map(nameOf).find(Boolean) ?? '';
    return found.filter((control) => nameOf(control) === name).map(adapt);
  }
}
