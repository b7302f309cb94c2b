import type { Field } from '../../core/form/tree.js';
import { report } from '../page/console.js';
import type { ControlElement } from '../page/element-private-side.js';
import { setDisabled } from './disabling.js';
import {
  createOwn,
  isNew,
  isOwn,
  ownChildren,
  passOn,
  setAttribute,
  setText,
  uniqueId,
} from './added-nodes.js';
import { nameOf } from './page-control.js';

/** What a `<wf-input>` says of the control that it is to make. */
export interface InputElement extends HTMLElement {
  name: string;
  type: string;
  label: string;
  controlClass: string;
  defaultValue: string;
  defaultChecked: boolean;
  disabled: boolean;
  errorMessage: string;
  inputmode: string;
  min: string;
  max: string;
  step: string;
}

declare module '../page/features.js' {
  interface Features {
    /** `earlier` is the plain box that has stood in for the number's until now. */
    numbers?: { make(host: InputElement, field: Field, earlier?: MadeControl): MadeControl };
  }
}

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

/** The label and the native control that a `<wf-input>` makes when it wraps none. */
export class MadeControl {
  readonly control: ControlElement;
  #label: HTMLLabelElement | undefined;
  #copied: string[] | undefined;

  constructor(
    protected readonly host: InputElement,
    readonly kind: string,
  ) {
    const tag = kind === 'textarea' ? kind : 'input';
    // A clone of the host brings a control along, with what had been typed in it.
    const cloned = ownChildren(host).find((child) => child.localName === tag);
    this.control = (cloned ?? createOwn(tag)) as ControlElement;
    this.control.id = uniqueId();
  }

  /** The control that has the name. A number has none until the code that reads it is here. */
  get named(): ControlElement | undefined {
    return this.kind === 'number' ? undefined : this.control;
  }

  get nodes(): (HTMLElement | undefined)[] {
    const { control } = this;
    return /checkbox|radio/.test(control.type) ? [control, this.#label] : [this.#label, control];
  }

  /**
   * Whether a control that we haven't made belongs to a widget on ours, as a date picker's display
   * box does. A widget marks or wraps the control that it takes over.
   */
  isHelper(other: ControlElement): boolean {
    const { control, host } = this;
    const isTaken =
      control.parentNode !== host ||
      control.className !== host.controlClass ||
      control.hasAttribute('style');
    return isTaken && (!nameOf(other) || other.type === 'hidden');
  }

  /** A morph may have made one of its nodes the author's. */
  remove(): void {
    for (const node of this.nodes) if (node && isOwn(node)) node.remove();
  }

  /** `given` holds the host's properties that have ever been set. */
  update(given: Record<string, unknown>): void {
    const { host, control, kind, named } = this;
    const { type, label } = host;
    if (kind === 'number') passOn(control, 'type', 'text');
    else if (kind === 'input' && kindOf(type) === 'input') this.#setType(type);
    if (named) setAttribute(named, 'name', host.name || null);
    for (const key in given) {
      const isOwnRule = kind === 'number' && /^(min|max|step)$/.test(key);
      if (PASSED_ON.test(key) && !isOwnRule) passOn(control, key, given[key] as string);
    }
    const copied = host
      .getAttributeNames()
      .filter((name) => COPIED.test(name) || PAGE_RULES.test(name));
    for (const name of [...(this.#copied ?? []), ...copied])
      passOn((PAGE_RULES.test(name) && named) || control, name, host.getAttribute(name));
    this.#copied = copied.length ? copied : undefined;
    if ('disabled' in given) setDisabled(control, host.disabled);
    if ('defaultValue' in given && named === control) this.setDefault(host.defaultValue);
    if ('defaultChecked' in given) setAttribute(control, 'checked', host.defaultChecked);
    if ('controlClass' in given) passOn(control, 'class', host.controlClass || undefined);

    this.#label = label && type !== 'hidden' ? (this.#label ?? createOwn('label')) : undefined;
    if (!this.#label) return;
    setAttribute(this.#label, 'for', control.id);
    setText(this.#label, label);
  }

  protected setDefault(text: string): void {
    // On a hidden input, as a date picker may make it, the default is the value too.
    const { control } = this;
    if (isNew(control, 'value', text) && control.defaultValue !== text) control.defaultValue = text;
  }

  #setType(type: string): void {
    if (!isNew(this.control, 'type', type)) return;
    this.control.type = type;
    // Some browsers have no month or week picker, and show a text box.
    if (this.control.type !== type.toLowerCase() && !/month|week/.test(type))
      report(
        this.host,
        `has the unknown type "${type}". Use a native type, textarea, or a <wf-choice>.`,
      );
  }
}
