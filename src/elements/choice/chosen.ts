import {
  formsList,
  hasChoice,
  isCheckable,
  isSelect,
  readControls,
} from '../../core/form/control-values.js';
import type { Control, Field } from '../../core/form/tree.js';
import { parseJson } from '../../core/json.js';
import { isBlank, isText, toList, toText } from '../../core/values.js';
import { nameOf } from '../../dom/controls/page-control.js';
import type { Search } from '../../dom/controls/search.js';
import { writeControls } from '../../dom/controls/writing.js';
import { elementOf } from '../../dom/page/element-private-side.js';
import { formOf } from '../../dom/page/page-form.js';
import type { Chooser } from '../shared/choice-and-option.js';

type ChoiceValue = string | string[] | null;

/** Takes any form that a page may give a value in, such as a number or a JSON list. */
export function toChoiceValue(given: unknown, multiple: boolean): ChoiceValue {
  const parsed = isText(given) && given.startsWith('[') ? (parseJson(given) ?? given) : given;
  const items = toList(parsed).map(toText).filter(Boolean);
  return multiple || items.length > 1 ? items : (items[0] ?? null);
}

/** A widget's search box holds no part of the answer. */
const holdsAnswer = (control: Control): unknown =>
  nameOf(elementOf(control)) || isCheckable(control) || isSelect(control);

/** What a choice has chosen. It holds on to a value for as long as no option offers it. */
export class Chosen {
  /** A value whose options have yet to come. */
  held: ChoiceValue | undefined;
  /** `held` is no value that the page has set, but a choice whose option has gone for now. */
  isCarried = false;
  /** With `appearance="search"`, what has the controls. */
  search: Search | undefined;

  readonly #choice: Chooser;
  readonly #field: Field;

  constructor(choice: Chooser, field: Field) {
    this.#choice = choice;
    this.#field = field;
  }

  get controls(): Control[] {
    return this.#field.controls.filter(holdsAnswer);
  }

  get value(): ChoiceValue {
    if (this.held !== undefined && !this.isCarried) return this.held;
    const field = this.#field;
    formOf(field)?.sync();
    return this.read(this.controls.filter(({ parent }) => field.off || !parent.off));
  }
  set value(value: unknown) {
    this.held = toChoiceValue(value, this.#choice.multiple);
    this.isCarried = false;
    // A binding echoes the `null` that a chosen option with a blank value reads as.
    const isEcho = this.held === null && this.read() === null && this.controls.some(hasChoice);
    if (isEcho) this.held = undefined;
    this.applyHeld();
  }

  get #isList(): boolean {
    return this.#choice.multiple || formsList(this.#choice.name, this.controls);
  }

  read(controls = this.controls): ChoiceValue {
    const value = readControls(controls, this.#isList) as ChoiceValue;
    return this.#isList ? value : value || null;
  }

  /** Keeps what is chosen now for options that may offer it again. */
  carry(): void {
    if (this.held !== undefined || isBlank(this.read())) return;
    this.held = this.read();
    this.isCarried = true;
  }

  /** A radio stays chosen while it is off the path or disabled, and so does an option of `select`. */
  kept(select: HTMLSelectElement | undefined): unknown {
    if (this.search) return this.search.kept(this.isCarried ? this.held : undefined);
    if (!select) return undefined;
    if (this.isCarried && this.held !== undefined) return this.held;
    const chosen = [...select.selectedOptions];
    const values = chosen.map(({ value }) => value);
    return chosen.some(({ disabled }) => disabled)
      ? toChoiceValue(values, select.multiple)
      : undefined;
  }

  applyHeld(): void {
    const { held, controls, search } = this;
    if (held === undefined || !controls.length) return;
    const write = (value: ChoiceValue): boolean =>
      search?.write(value) ?? writeControls(controls, this.#isList, value);
    if (write(held)) this.held = undefined;
    else if (!this.#isList) write(null);
  }
}
