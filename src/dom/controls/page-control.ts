import type { SelectOption } from '../../core/form/given-data.js';
import { Control, type Field, type Workflow } from '../../core/form/tree.js';
import { features } from '../page/features.js';
import { elementOf, type ControlElement } from '../page/element-private-side.js';
import { EXTRA } from './added-nodes.js';
import type { Widget } from './widget.js';

export const NATIVE_CONTROLS = 'input,select,textarea';

/**
 * The value of `disabled` on a control that is off the path. It tells ours from the author's, even
 * in a clone, and their `disabled = true` overwrites it, so theirs is never undone.
 */
export const OFF_PATH = 'wf-off';

/** Is told of each control that a write has changed. */
export type OnWritten = (control: Control) => void;

/** @sealed */
export interface ComponentsFeature {
  onScan(...scanned: never[]): void;
  attach(controller: never): object;
  /** Whether a custom element is another kit's control. */
  isControl(element: Element): boolean;
  adapt(element: ControlElement): PageControl;
  /** Whether the form's data is being gathered only to read such a control. */
  isReadingForm(): boolean;
  /** Whether an input is in a form of its own that has a use for Enter. */
  keepsEnter(input: HTMLInputElement, workflow: Workflow): boolean;
  /** Has the focus go inside a custom element that has refused it. */
  passFocusOn(target: HTMLElement): void;
}

declare module '../page/features.js' {
  interface Features {
    components?: ComponentsFeature;
  }
}

const adapter = Symbol();
type Adapted = { [adapter]?: PageControl };

const inputsNow = (selector: string): WeakSet<Element> =>
  new WeakSet(typeof document === 'undefined' ? [] : [...document.querySelectorAll(selector)]);

/** The inputs that were there before this script ran, and those of them that the user was in. */
const early = inputsNow('input');
const visited = inputsNow('input:is(:focus,:user-valid,:user-invalid,:autofill)');

/** A native control in a page, as the model sees it. */
export class PageControl extends Control<ControlElement> {
  /** It stays one when a button has revealed it. */
  isPassword: boolean | undefined;
  /** Its default, from before a widget or React began to copy each value to the markup. */
  notedDefault: string | string[] | undefined;
  /** A widget does that. */
  isOverwritten: boolean | undefined;
  /** A hidden input's value before the kit's first write. */
  unwritten: string | undefined;
  /** It has been written to before the code for widgets was here. */
  isUnshown: boolean | undefined;
  /** What a draft has for its widget, until that code is here. */
  heldExtra: string | undefined;
  /** A reset has nothing to write to it. */
  resetsItself: boolean | undefined;
  /** While the kit has it disabled: where it stood when it was last seen. */
  offPathAt: [parent: Element | null, next: Element | null] | undefined;

  constructor(element: ControlElement) {
    super(element);
    (element as Adapted)[adapter] = this;
  }

  /** Sets a value that isn't held as its text. */
  writeOwn?(value: unknown, onWritten?: OnWritten): void;

  /** The label of the option with this value, if it has options of its own kind. */
  optionLabel?(value: unknown): string;

  get widget(): Widget | undefined {
    return features.widgets?.widgetOf(this.data);
  }

  /** What the user sees of it, which for a hidden input may be another element. */
  get box(): HTMLElement {
    return features.widgets?.standInOf(this.data) ?? this.data;
  }

  /** What takes the focus for it. */
  get face(): HTMLElement {
    return this.widget?.face ?? this.box;
  }

  /** The property that says whether it is ticked. */
  get checkedKey(): 'checked' | 'selected' {
    return 'checked';
  }

  get isOffPath(): boolean {
    return this.data.getAttribute('disabled') === OFF_PATH;
  }

  override get disabled(): boolean {
    return this.data.matches(':disabled') && !this.isOffPath;
  }

  override get chosenOptions(): SelectOption[] {
    return [...(this.data as Element as HTMLSelectElement).selectedOptions].filter(
      (option) => !option.matches('option[disabled],optgroup[disabled] *'),
    );
  }

  override get prompt(): SelectOption | undefined {
    const option = super.prompt as HTMLOptionElement | undefined;
    return option?.parentNode === this.data ? option : undefined;
  }

  /** With a `form` attribute it may belong to another form, or to none. */
  get isForeign(): boolean {
    const id = this.data.getAttribute('form');
    return id !== null && (!id || id !== this.data.closest('form')?.getAttribute('id'));
  }

  get isSecret(): boolean {
    const autocomplete = this.data.getAttribute('autocomplete') ?? '';
    return (
      !!this.isPassword ||
      /captcha/i.test(this.name) ||
      /(^|\s)cc-|one-time-code/i.test(autocomplete)
    );
  }

  /** Who changed its text before the kit could hear of it, if anyone did. */
  get filledEarlyBy(): 'user' | 'anyone' | undefined {
    const { data } = this;
    if (!early.has(data) || !/text|email|tel/.test(data.type) || data.value === data.defaultValue)
      return undefined;
    return visited.has(data) ? 'user' : 'anyone';
  }

  override hasStandIn(): boolean {
    return !!this.widget || this.box !== this.data;
  }

  override extra(): string | undefined {
    return features.widgets?.extraOf(this.data) ?? this.heldExtra;
  }

  notePassword(): void {
    if (this.type === 'password' || /password/i.test(this.data.getAttribute('autocomplete') ?? ''))
      this.isPassword = true;
  }
}

/** In a page, every control of the model is one of these. */
export const onPage = (control: Control): PageControl => control as PageControl;

export const isCustom = (element: Element): boolean => element.localName.includes('-');

export const nameOf = (element: ControlElement): string =>
  // An editor that writes to a hidden input gives that one's name for its own.
  (!element.hasAttribute('input') && element.name) || (element.getAttribute('name') ?? '');

export function isControl(element: Element): element is ControlElement {
  const takesAnswers = isCustom(element)
    ? features.components?.isControl(element)
    : /^(input|select|textarea)$/.test(element.localName) && !element.hasAttribute(EXTRA);
  return !!takesAnswers && !/^(submit|button|reset|image)$/.test((element as ControlElement).type);
}

/** An element's control, if it has been given one. */
export const knownControl = (target: EventTarget | null | undefined): PageControl | undefined =>
  (target as Adapted | null | undefined)?.[adapter];

/** The model's view of an element that `isControl`. */
export const adapt = (element: ControlElement): PageControl =>
  knownControl(element) ??
  (isCustom(element) ? features.components!.adapt(element) : new PageControl(element));

/** A field's `wf-` element, or else its bare control. */
export const fieldElement = (field: Field): HTMLElement =>
  field.isBare
    ? elementOf(field.controls.find(({ name }) => name) ?? field.controls[0]!)
    : elementOf(field);
