import { readText } from '../../core/form/control-values.js';
import type { FormNode } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import { isBlank, isFunction, isText } from '../../core/values.js';
import {
  nameOf,
  NATIVE_CONTROLS,
  PageControl,
  type OnWritten,
} from '../../dom/controls/page-control.js';
import { textOf } from '../../dom/controls/labels.js';
import { setProperty } from '../../dom/controls/writing.js';
import type { ControlElement } from '../../dom/page/element-private-side.js';
import { isFormAssociated, postedValueOf, restoreState } from './form-associated.js';

export function isOtherKitsControl(element: Element): boolean {
  if (nameOf(element as ControlElement))
    return isFormAssociated(element) || isFunction(Reflect.get(element, 'checkValidity'));
  // With no name it is only checked, and any native controls in it are checked in its place.
  return (
    isFormAssociated(element) &&
    !element.hasAttribute('data-wf') &&
    ![element, element.shadowRoot].some((root) => root?.querySelector(NATIVE_CONTROLS))
  );
}

/** A custom element that takes an answer, as Shoelace's and Material's do. */
export class OtherKitsControl extends PageControl {
  constructor(element: ControlElement) {
    super(element);
    this.resetsItself = this.#isOpaque;
  }

  /** A form-associated element may keep its value from all but the form. */
  get #isOpaque(): boolean {
    return !('value' in (this.data as object));
  }

  override get type(): string {
    const { data } = this;
    const type = isText(data.type) ? data.type : '';
    if (type === 'radio' || data.localName.endsWith('-radio')) return 'radio';
    const isTyped = /^(text|email|number|tel|password|date|search|url)/.test(type);
    if (typeof data[this.checkedKey] === 'boolean' && !isTyped) return 'checkbox';
    // It may call itself a select or a checkbox, and still have none of their members.
    return /^(select|checkbox)/.test(type) ? '' : type;
  }

  /** Material's switch says `selected` where others say `checked`. */
  override get checkedKey(): 'checked' | 'selected' {
    return 'checked' in (this.data as object) ? 'checked' : 'selected';
  }

  override get checked(): boolean {
    return !!this.data[this.checkedKey];
  }

  /** It reflects `disabled` back without the kit's mark. */
  override get isOffPath(): boolean {
    return !!this.offPathAt || super.isOffPath;
  }

  override get disabled(): boolean {
    return (this.data.disabled && !this.isOffPath) || super.disabled;
  }

  /** Shoelace, which posts its controls itself, gives each an empty `form`. */
  override get isForeign(): boolean {
    return this.data.getAttribute('form') === '' ? isFormAssociated(this.data) : super.isForeign;
  }

  override ownValue(asTyped: boolean): unknown {
    return this.#isOpaque
      ? postedValueOf(this.data)
      : readText(this.type, this.data.value, asTyped);
  }

  override ownFault(speaker: FormNode, override?: string): string | undefined {
    const { data } = this;
    if (data.checkValidity?.() ?? !data.matches(':invalid')) return undefined;
    const isMissing =
      data.hasAttribute('required') && this.type !== 'checkbox' && isBlank(this.ownValue(false));
    return override || data.validationMessage || say(speaker, isMissing ? 'required' : 'invalid');
  }

  override writeOwn(value: unknown, onWritten?: OnWritten): void {
    if (this.#isOpaque) return restoreState(this.data, value);
    const takesText = typeof value === 'number' && isText(this.data.value);
    setProperty(this, 'value', takesText ? `${value}` : (value ?? ''), onWritten);
  }

  /** A select or a radio group has its options as children. */
  override optionLabel(value: unknown): string {
    const children = [...this.data.querySelectorAll<ControlElement>('*')];
    return textOf(children.find((child) => child.value === value));
  }
}
