import { report } from '../../dom/console.js';
import { isCheckable, isHidden, nameOf, type Control } from '../../dom/controls.js';
import { setDisabled } from '../../dom/exclusion.js';
import type { Member } from '../../dom/member.js';
import { NumberBox } from '../../dom/number-box.js';
import {
  createOwn,
  isNew,
  isOwn,
  ownChildren,
  passOn,
  setAttribute,
  setText,
  uniqueId,
} from '../../dom/own-nodes.js';
import type { WfInput } from './input.js';

/** Properties that go to the control as the attribute of the same name. */
const PASSED_ON =
  /^(required|readOnly|multiple|placeholder|autocomplete|inputmode|enterkeyhint|pattern|minLength|maxLength|min|max|step|accept|capture|rows|list)$/;

/** Attributes that are copied as they are. */
const COPIED =
  /^(title|size|cols|wrap|dirname|autocapitalize|autocorrect|autofocus|spellcheck|aria-label(ledby)?)$/;

/** Those of jQuery Validation, which judges the control that has the name. */
const PAGE_RULES = /^data-(val|rule|msg)(-|$)/;

/** Types of one kind share a control. */
export const kindOf = (type: string): string => (/^(textarea|number)$/.test(type) ? type : 'input');

/** A native number field that is never shown, to judge by the browser's own arithmetic. */
let probe: HTMLInputElement | undefined;

/** A number box is a text box, so the browser doesn't apply these rules to it. */
function numberFault(number: number | null, host: WfInput, speaker: Member): string {
  if (number === null) return '';
  if (isNaN(number)) return speaker.say('number', { example: 12.5 });
  const { min, max, step, defaultValue } = host;
  if (!(min || max || step)) return '';
  probe ??= Object.assign(document.createElement('input'), { type: 'number' });
  // With no `min`, steps count from the default value.
  Object.assign(probe, { min, max, step: +step > 0 ? step : 'any', defaultValue, value: number });
  const { rangeUnderflow, rangeOverflow, stepMismatch } = probe.validity;
  if (rangeUnderflow) return speaker.say('min', { limit: parseFloat(min) });
  if (rangeOverflow) return speaker.say('max', { limit: parseFloat(max) });
  return stepMismatch ? speaker.say('interval', { n: +step }) : '';
}

/** The label and the native control that a `<wf-input>` makes when it wraps none. */
export class MadeControl {
  readonly control: HTMLInputElement;
  readonly numberBox: NumberBox | undefined;
  readonly #host: WfInput;
  #label: HTMLLabelElement | undefined;
  #copied: string[] | undefined;

  constructor(
    host: WfInput,
    speaker: Member,
    readonly kind: string,
  ) {
    this.#host = host;
    const tag = kind === 'textarea' ? kind : 'input';
    // A clone of the host brings a control along, with what had been typed in it.
    const cloned = ownChildren(host).find((child) => child.localName === tag);
    const control = (this.control = (cloned ?? createOwn(tag)) as HTMLInputElement);
    control.id = uniqueId();
    if (kind !== 'number') return;

    let ourMessage = '';
    this.numberBox = new NumberBox(control, (number) => {
      const fault = numberFault(number, host, speaker);
      // The page may have set a message of its own.
      if (fault || control.validationMessage === ourMessage)
        control.setCustomValidity((ourMessage = fault && (host.errorMessage || fault)));
    });
  }

  /** The control that has the name. */
  get named(): HTMLInputElement {
    return this.numberBox?.carrier ?? this.control;
  }

  get nodes(): (HTMLElement | undefined)[] {
    const { control, numberBox } = this;
    return isCheckable(control)
      ? [control, this.#label]
      : [this.#label, control, numberBox?.carrier];
  }

  /**
   * Whether a control that we haven't made belongs to a widget on ours, as a date picker's display
   * box does. A widget marks or wraps the control that it takes over.
   */
  isHelper(other: Control): boolean {
    const { control } = this;
    const isTaken =
      control.parentNode !== this.#host ||
      control.className !== this.#host.controlClass ||
      control.hasAttribute('style');
    return isTaken && (!nameOf(other) || isHidden(other));
  }

  /** A morph may have made one of its nodes the author's. */
  remove(): void {
    for (const node of this.nodes) if (node && isOwn(node)) node.remove();
  }

  /** `given` holds the host's properties that have ever been set. */
  update(given: Record<string, unknown>, lang: string): void {
    const host = this.#host;
    const { control, numberBox, named } = this;
    const { type, label, controlClass, defaultValue } = host;
    if (numberBox) passOn(control, 'type', 'text');
    else if (this.kind === 'input' && kindOf(type) === 'input') this.#setType(type);
    setAttribute(named, 'name', host.name || null);
    for (const key in given) {
      const isOwnRule = numberBox && /^(min|max|step)$/.test(key);
      if (PASSED_ON.test(key) && !isOwnRule) passOn(control, key, given[key] as string);
    }
    const copied = host
      .getAttributeNames()
      .filter((name) => COPIED.test(name) || PAGE_RULES.test(name));
    for (const name of [...(this.#copied ?? []), ...copied])
      passOn(PAGE_RULES.test(name) ? named : control, name, host.getAttribute(name));
    this.#copied = copied.length ? copied : undefined;
    setDisabled(control, host.disabled);

    if (numberBox) {
      setDisabled(named, host.disabled);
      // A phone's decimal keypad has no minus sign.
      if (!host.inputmode) setAttribute(control, 'inputmode', +host.min < 0 ? null : 'decimal');
      numberBox.setLanguage(lang);
    }
    if ('defaultValue' in given) {
      const text = numberBox?.format(defaultValue) ?? defaultValue;
      // On a hidden input, as a date picker may make it, the default is the value too.
      if (isNew(control, 'value', text) && control.defaultValue !== text)
        control.defaultValue = text;
      numberBox?.read();
    }
    if ('defaultChecked' in given) setAttribute(control, 'checked', host.defaultChecked);
    passOn(control, 'class', controlClass || undefined);

    this.#label = label && type !== 'hidden' ? (this.#label ?? createOwn('label')) : undefined;
    if (!this.#label) return;
    setAttribute(this.#label, 'for', control.id);
    setText(this.#label, label);
  }

  #setType(type: string): void {
    if (!isNew(this.control, 'type', type)) return;
    this.control.type = type;
    // Some browsers have no month or week picker, and show a text box.
    if (this.control.type !== type.toLowerCase() && !/month|week/.test(type))
      report(
        this.#host,
        `has the unknown type "${type}". Use a native type, textarea, or a <wf-choice>.`,
      );
  }
}
