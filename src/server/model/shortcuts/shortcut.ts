// Most fields are one box or one set of radios, and pass. For those, looking at every control for
// each rule, and again for the value, is most of a request's time. A shortcut only ever says
// "all is well": whatever it is unsure of goes the whole way.
import { isList } from '../../../core/form/answers.js';
import { brokenConstraint } from '../../../core/form/constraints.js';
import { isRadio, readText } from '../../../core/form/control-values.js';
import type { Answer, Field } from '../../../core/form/tree.js';
import { isBlank, isText } from '../../../core/values.js';
import type { PostedControl } from '../controls/posted-control.js';
import type { PostedName } from '../controls/posted-name.js';
import { TextControl } from '../controls/text-control.js';

const NO_RADIOS: never[] = [];

export class Shortcut {
  /** It is off the path, or has been sent what a page could send and breaks no rule. */
  isSure = false;
  /** While it is sure. Off the path there is none. */
  value: unknown = undefined;

  readonly field: Field;
  readonly answer: Answer;
  readonly #name: PostedName;
  readonly #box: TextControl | undefined;
  readonly #radios: Map<unknown, PostedControl>;

  constructor(name: PostedName) {
    const [first] = name.controls as [PostedControl];
    this.field = first.field;
    this.answer = first.answer!;
    this.#name = name;
    this.#box = first instanceof TextControl ? first : undefined;
    const radios = name.controls.filter(
      (control) => isRadio(control) && !isBlank(control.data.value),
    );
    this.#radios = new Map(radios.map((radio) => [radio.data.value, radio]));
  }

  look(): void {
    const { values, isListed, isMisshapen } = this.#name;
    const isOneText = values.length === 1 && isText(values[0]) && !isListed && !isMisshapen;
    this.forget();
    if (this.#box?.parent.off ?? (!this.field.isBare && this.field.off)) this.isSure = true;
    else if (isOneText && this.#box) this.#lookAtBox(this.#box);
    else if (isOneText) this.#lookAtRadio(values[0]);
  }

  forget(): void {
    this.isSure = false;
    this.value = undefined;
  }

  #lookAtBox(box: TextControl): void {
    const { field } = this;
    if (brokenConstraint(box, NO_RADIOS, field)) return;
    const value = readText(box.type, box.data.value, false);
    const isEmpty = value === '' || value === null;
    if (isEmpty && (field.data.required || field.isRequiredNow)) return;
    this.isSure = true;
    this.value = value;
  }

  #lookAtRadio(value: unknown): void {
    const radio = this.#radios.get(value);
    if (!radio || radio.disabled || radio.parent.off) return;
    this.isSure = true;
    this.value = value;
  }
}

/** A name has one if it is all of one field, which has no rules but those of its controls. */
export function shortcutFor(name: PostedName): Shortcut | undefined {
  const { controls } = name;
  const [first] = controls;
  if (!first?.answer) return undefined;
  const { field, answer } = first;
  const isWhole =
    field.controls.length === controls.length &&
    answer.controls.length === controls.length &&
    controls.every((control) => control.field === field && control.answer === answer) &&
    answer.nodes.every((node) => node === field);
  const hasOwnRules = field.data.validIf || field.data.maxWords || field.readOwn || field.readWhole;
  if (!isWhole || hasOwnRules || field.data.disabled || isList(answer)) return undefined;
  const isBox = controls.length === 1 && first instanceof TextControl && !answer.nodes.length;
  return (isBox && !first.disabled) || controls.every(isRadio) ? new Shortcut(name) : undefined;
}
