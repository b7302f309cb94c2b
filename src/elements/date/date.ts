import type { Control } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import { toIso } from '../../core/questions/date-entry.js';
import { orderOf } from '../../core/questions/date-language.js';
import { DateField, dateIn } from '../../core/questions/date.js';
import { toText } from '../../core/values.js';
import { keepOwn, passOn, setAttribute, setText } from '../../dom/controls/added-nodes.js';
import { setDisabled } from '../../dom/controls/disabling.js';
import { adapt } from '../../dom/controls/page-control.js';
import { create } from '../../dom/drawing/nodes.js';
import { describeBy } from '../../dom/errors/aria-descriptions.js';
import {
  focusTarget,
  forget,
  model,
  prepare,
  writeValue,
} from '../../dom/page/element-private-side.js';
import { workflowOf } from '../../dom/page/page-workflow.js';
import { absorbValue, notes } from '../shared/field-element.js';
import { property } from '../shared/property.js';
import {
  content,
  hintAndErrorIn,
  QuestionElement,
  questionStyles,
} from '../shared/question-element.js';
import { DateBoxes } from './boxes.js';
import { styles } from './styles.js';

/** A `Date` stands for its day where the user is. */
function textOf(value: unknown): string {
  if (!(value instanceof Date)) return toText(value);
  return isNaN(+value) ? '' : toIso(value.getFullYear(), value.getMonth() + 1, value.getDate());
}

/**
 * A date that the user knows, typed in Day, Month and Year boxes in the language's order.
 *
 * @tag wf-date
 * @slot label - The question, with markup. It wins over the attribute.
 * @slot hint - The hint, with markup. It wins over the attribute.
 * @csspart label - The question.
 * @csspart hint - The hint.
 * @csspart boxes - Holds the three boxes.
 * @csspart error - The error.
 * @csspart mark - The tick on a valid answer.
 * @cssstate valid - It has been judged and has passed.
 * @cssstate invalid - It shows an error.
 * @cssstate disabled - Its `disabled-if` holds.
 * @cssstate busy - Its `validator` or `remote` is running.
 */
export class WfDate extends QuestionElement {
  /** @internal */
  static override styles = [...questionStyles, styles];

  /** The date that it starts with and is reset to, as `YYYY-MM-DD`. */
  @property({ attribute: 'value' }) defaultValue!: string;
  /** The earliest date, as `YYYY-MM-DD`. */
  @property() min!: string;
  /** The latest date, as `YYYY-MM-DD`. */
  @property() max!: string;
  /** `bday` lets the browser fill in the user's birthday, and `off` asks it not to fill in. */
  @property() autocomplete!: string;
  /** Can't be changed and isn't checked, but is posted. */
  @property({ attribute: 'readonly', type: Boolean }) readOnly!: boolean;
  /** The class of each box, such as Bootstrap's `form-control`. */
  @property({ attribute: 'control-class' }) controlClass!: string;

  /** @internal */
  readonly [model]: DateField = new DateField(this);

  #made: DateBoxes | undefined;
  #boxesPart: HTMLElement | undefined;
  #isResetting = false;
  /** The box that has been made invalid for the browser. */
  #blocking: HTMLInputElement | undefined;

  constructor() {
    super();
    // The boxes have no names, so if a page's listener reads the value first, the form would take
    // the edit for a script's.
    const noteUser = ({ isTrusted }: Event): void => {
      const { answer } = this[model];
      if (isTrusted && answer) answer.cause = 'user';
    };
    this.addEventListener('input', noteUser, true);
  }

  /**
   * `YYYY-MM-DD`, or `''` until the boxes hold a real date. It also takes an ISO date and time, or
   * a `Date`. `null` clears half a date, which `''` leaves. Setting fires no event.
   */
  get value(): string {
    return dateIn(this.#boxes.read());
  }
  set value(value: unknown) {
    if (this.#write(value)) absorbValue(this[model]);
  }

  get #boxes(): DateBoxes {
    this.#made ??= new DateBoxes(this, this.defaultValue, (isSpread) => this.#onChange(isSpread));
    this.#made.setDefault(this.defaultValue);
    return this.#made;
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // At once, so that a script right after it finds the control.
    if (this.name && this[model].form) this.#place();
  }

  /** @internal */
  [prepare](): void {
    const field = this[model];
    this.#boxes.setLanguage(field.lang);
    this.#place();
    field.reportLimits();
    this.requestUpdate();
  }

  /** @internal A reset calls this first, so that its `''` clears half a date too. */
  [forget](): void {
    this.#isResetting = true;
  }

  /** @internal */
  [writeValue](value: unknown, onWritten?: (control: Control) => void): boolean {
    const field = this[model];
    const own = Array.isArray(value)
      ? (value as unknown[])[field.answer!.nodes.indexOf(field)]
      : value;
    if (this.#write(own)) onWritten?.(adapt(this.#inputs()[0]!));
    return true;
  }

  /** @internal */
  [focusTarget](): HTMLElement | undefined {
    return this.#atFault()[0];
  }

  /** @internal */
  protected [content](): Node[] {
    this.#describeBoxes();
    this.#blockPlainForm();
    return [(this.#boxesPart ??= create('div', { part: 'boxes' }, create('slot')))];
  }

  /** The hint is said once, on the way in, and the error only where it can be mended. */
  #describeBoxes(): void {
    const field = this[model];
    const [hint, error] = hintAndErrorIn(this[notes]);
    const atFault = field.message ? this.#atFault() : [];
    this.#inputs().forEach((input, index) => {
      const isAtFault = atFault.includes(input);
      setAttribute(input, 'aria-invalid', isAtFault && 'true');
      // jQuery Validation would take `required` for a rule of that box alone.
      setAttribute(input, 'aria-required', (this.required || field.isRequiredNow) && 'true');
      describeBy(input, [index ? undefined : hint, isAtFault ? error : undefined]);
    });
  }

  #place(): void {
    const field = this[model];
    const boxes = this.#boxes;
    const autocomplete = this.autocomplete.trim();
    const holders = orderOf(field.lang).map((part) => {
      const { holder, label, input } = boxes.parts[part];
      const token = /\bbday$/i.test(autocomplete) ? `${autocomplete}-${part}` : autocomplete;
      setText(label, say(field, part));
      passOn(input, 'autocomplete', token || undefined);
      passOn(input, 'class', this.controlClass || undefined);
      passOn(input, 'readonly', this.readOnly);
      setDisabled(input, this.disabled);
      return holder;
    });
    setAttribute(boxes.data, 'name', this.name || null);
    setDisabled(boxes.data, this.disabled);
    keepOwn(this, [...holders, boxes.data, ...this[notes].nodes]);
    boxes.read();
  }

  /** Gives whether that is a change. */
  #write(value: unknown): boolean {
    const text = textOf(value);
    // A framework gives back the blank that it has read, which would wipe out half a date.
    const mayBeEcho = !this.#isResetting && (value === '' || this.matches(':focus-within'));
    this.#isResetting = false;
    return !(mayBeEcho && !text && !this.value) && this.#boxes.write(text);
  }

  #inputs(parts = orderOf(this[model].lang)): HTMLInputElement[] {
    return parts.map((part) => this.#boxes.parts[part].input);
  }

  #atFault(): HTMLInputElement[] {
    const field = this[model];
    return this.#inputs(field.errorOf('rule') ? field.findFault()?.parts : undefined);
  }

  #onChange(isSpread: boolean): void {
    const field = this[model];
    // Other boxes may be at fault now, under the same words.
    if (field.message) this.requestUpdate();
    if (isSpread && this.matches(':focus-within')) workflowOf(field)?.announce(field.ownText());
    this.#blockPlainForm();
  }

  /** With no workflow to stop a wrong date from being sent, the browser has to. */
  #blockPlainForm(): void {
    const field = this[model];
    const fault = field.workflow || !this.shadowRoot ? undefined : field.findFault();
    this.#blocking?.setCustomValidity('');
    this.#blocking = fault && this.#inputs(fault.parts)[0];
    this.#blocking?.setCustomValidity(this.errorMessage || fault!.message);
  }
}
