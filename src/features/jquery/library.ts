// The little of jQuery and jQuery Validation that the kit uses. It is the same from 1.12 to 4.
import type { ControlElement } from '../../dom/page/element-private-side.js';

type Trigger = (this: Element, ...parameters: unknown[]) => unknown;

interface Selection extends ArrayLike<ControlElement> {
  is(selector: unknown): boolean;
  not(selector: unknown): Selection;
  serialize(): string;
}

export interface JQueryRequest extends PromiseLike<unknown> {
  always(callback: (result: unknown, status: string) => void): void;
  abort(status: string): void;
}

type Method = (
  this: PageValidator,
  value: string,
  control: ControlElement,
  setting: unknown,
) => unknown;

export interface PageValidator {
  currentForm: HTMLFormElement;
  settings: { ignore: unknown; escapeHtml?: boolean };
  errorList: { element: ControlElement; message: unknown; method?: string }[];
  // By the control's name.
  invalid: Record<string, unknown>;
  pending: Record<string, boolean>;
  submitted: Record<string, unknown>;

  /** Runs a control's rules, and adds to `errorList`. */
  check(control: ControlElement): boolean | undefined;
  /** Runs a control's rules, and shows the outcome. */
  element(control: ControlElement): boolean;
  elements(): Selection;
  findByName(name: string): Selection;
  focusInvalid(): void;
  hideErrors(): void;
  init(): void;
  prepareForm(): void;
  /** What `remote` was last asked, and its answer. */
  previousValue(control: ControlElement, method?: string): { old: unknown };
  reset(): void;
  resetElements(controls: Selection): void;
  showErrors(messages: Record<string, string>): void;
  showLabel(control: ControlElement, message?: unknown): void;
  stopRequest(control: ControlElement, valid: boolean): void;
}

export interface JQueryLibrary {
  (element: Element): Selection;
  event: { special: Record<string, { trigger?: Trigger } | undefined> };
  expr: { pseudos: Record<string, (element: Element) => boolean> };
  data(element: Element, key: 'validator'): PageValidator | undefined;
  /** The slim build has none. */
  ajaxPrefilter?(filter: (settings: unknown, given: unknown, xhr: JQueryRequest) => void): void;
  validator?: { prototype: PageValidator; methods: Record<'step' | 'number', Method> };
}
