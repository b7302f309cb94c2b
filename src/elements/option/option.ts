import type { Condition } from '../../core/form/given-data.js';
import { isDisabledNow } from '../../core/form/disabled.js';
import { FormNode } from '../../core/form/tree.js';
import { Details } from '../../core/questions/choice.js';
import { textOf } from '../../dom/controls/labels.js';
import { createOwn, keepOwn, ownChildren, setAttribute } from '../../dom/controls/added-nodes.js';
import { baseStyles } from '../../dom/drawing/styles.js';
import { report } from '../../dom/page/console.js';
import {
  elementOf,
  model,
  nodeFor,
  prepare,
  scanned,
} from '../../dom/page/element-private-side.js';
import { ConditionalElement } from '../shared/conditional-element.js';
import type { Offer } from '../../core/questions/offers.js';
import { equip, givesInputs, offer, type Chooser } from '../shared/choice-and-option.js';
import { property } from '../shared/property.js';
import { renderInto, values } from '../shared/wf-element.js';
import { styles } from './styles.js';
import { OptionView } from './view.js';

const HOLDERS = 'wf-choice,wf-matrix,wf-ranking';

const holderOf = (option: FormNode): Partial<Chooser> | undefined =>
  (option.field?.data as Partial<Chooser>) ?? elementOf(option).closest(HOLDERS) ?? undefined;

/**
 * One option of a `<wf-choice>`, a column of a `<wf-matrix>`, or an item of a `<wf-ranking>`.
 *
 * @tag wf-option
 * @slot - Its label; with a `label` attribute, a description under that.
 * @slot details - Content that shows, and counts, only while the option is chosen.
 * @csspart label - The label.
 * @csspart details - Holds the `details` slot.
 * @cssstate disabled - Its `disabled-if` holds.
 */
export class WfOption extends ConditionalElement {
  /** @internal */
  static override styles = [baseStyles, styles];

  /** What is posted when it is chosen. Unset, it is the label. */
  @property() value!: string;
  /** Its label, in place of its text. */
  @property() label!: string;
  /** Chosen from the start. */
  @property({ type: Boolean }) checked!: boolean;
  /** Shown, but can't be chosen. */
  @property({ type: Boolean }) disabled!: boolean;
  /** "None of these": choosing it clears the other options, and choosing one of those clears it. */
  @property({ type: Boolean }) exclusive!: boolean;
  /** An expression. While it is true the option shows, but can't be chosen and isn't posted. */
  @property({ attribute: 'disabled-if', type: null }) disabledIf: Condition | undefined;

  /** @internal */
  readonly [model]: FormNode = new FormNode(this);

  #details: Details | undefined;
  #input: HTMLInputElement | undefined;
  #view: OptionView | undefined;
  #wasChecked: boolean | undefined;

  constructor() {
    super();
    this.addEventListener('click', this.#choose);
  }

  /** @internal */
  get [offer](): Offer {
    // A live label changes the words, and never what is posted.
    const plainLabel = (this[values].label as string | undefined) || textOf(this);
    return {
      value: (this[values].value as string | undefined) ?? plainLabel,
      label: this.label || plainLabel,
      disabled: this.disabled,
      checked: this.checked,
      exclusive: this.exclusive,
    };
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // At once, so that a script right after it finds the control.
    if (this[model].form) this[prepare]();
  }

  /** @internal */
  [prepare](): void {
    const choice = holderOf(this[model]);
    const hasInput = choice?.[givesInputs];
    // A clone of this element brings its input along, chosen or not.
    const input = (this.#input = hasInput
      ? (this.#input ??
        (ownChildren(this)[0] as HTMLInputElement | undefined) ??
        createOwn('input'))
      : undefined);
    if (input) {
      const { checked } = this;
      const offered = this[offer];
      input.slot = 'wf-control';
      equip(input, choice as Chooser, offered);
      // A label can't reach out of a shadow root, and the author's text can't be moved into one.
      setAttribute(input, 'aria-label', offered.label);
      setAttribute(input, 'aria-description', (this.#isDescribed && textOf(this)) || null);
      if (checked !== (this.#wasChecked ?? checked)) input.checked = checked;
      this.#wasChecked = checked;
    }
    // First, so that it is posted ahead of the fields in its details.
    if (input && !this.contains(input)) this.prepend(input);
    keepOwn(this, [input]);
    this.requestUpdate();
  }

  /** @internal */
  [nodeFor](child: Element): FormNode | undefined {
    if (child.slot !== 'details') return undefined;
    return (this.#details ??= new Details(() => this[offer].value));
  }

  /** @internal */
  [scanned](): void {
    const node = this[model];
    if (!this.closest(HOLDERS) && !(holderOf(node) as Element | undefined)?.matches?.(HOLDERS))
      report(this, 'is outside a choice. Put it inside a <wf-choice>.');
    if (!node.children.includes(this.#details!)) this.#details = undefined;
  }

  /** @internal */
  protected [renderInto](root: ShadowRoot): void {
    (this.#view ??= new OptionView(root)).update({
      label: this.label,
      hasInput: !!this.#input,
      isDisabled: this.disabled || isDisabledNow(this[model]),
      isDescribed: this.#isDescribed,
      showsDetails: this.#details?.hidden === false,
    });
  }

  /** With no `label` attribute its text is its label, which a live one stands in for. */
  get #isDescribed(): boolean {
    return !!this[values].label;
  }

  /** Does what a `<label>` around the input would. */
  #choose(event: MouseEvent): void {
    const path = event.composedPath();
    const isHandled = path
      .slice(0, path.indexOf(this))
      .some(
        (target) =>
          target instanceof Element &&
          target.matches('a[href],button,input,select,textarea,label,[part=details]'),
      );
    if (isHandled || event.defaultPrevented) return;
    this.#input?.focus();
    this.#input?.click();
  }
}
