import type { Field } from '../../core/form/tree.js';
import type { SearchOption } from '../../core/search/option-list.js';
import { createOwn, keepOwn, setAttribute } from '../../dom/controls/added-nodes.js';
import { setDisabled, setOffPath } from '../../dom/controls/disabling.js';
import { adapt, type PageControl } from '../../dom/controls/page-control.js';
import type { SearchElement } from '../../dom/controls/search.js';
import { setAttributes } from '../../dom/drawing/nodes.js';
import { formOf } from '../../dom/page/page-form.js';

/** The options that the inputs in `holder` have chosen. */
export const chosenIn = (holder: Element): SearchOption[] =>
  [...holder.querySelectorAll<HTMLInputElement>('input:checked')].map(({ value, ariaLabel }) => ({
    value,
    label: ariaLabel ?? value,
  }));

/**
 * Holds the answer in a radio, or in a checkbox for each chosen option, so that it is read, worded
 * and posted as any choice's is. A select would be taken over by a page's `$('select').select2()`.
 */
export class AnswerInputs {
  /** It hides whatever a plug-in draws beside the inputs too. */
  readonly holder = setAttributes(createOwn('span'), { hidden: true, slot: 'wf-answer' });
  readonly #field: Field<SearchElement>;
  /** The first is always there, so that the form sees one answer change and none come or go. */
  #inputs = [createOwn('input')];

  constructor(field: Field<SearchElement>) {
    this.#field = field;
  }

  get first(): PageControl {
    return adapt(this.#inputs[0]!);
  }

  get chosen(): SearchOption[] {
    return chosenIn(this.holder);
  }

  /** Ahead of a scan, which is when spare inputs can go. */
  refresh(): void {
    const { multiple } = this.#field.data;
    this.#inputs = this.#inputs.filter((input, index) => !index || (multiple && input.checked));
    for (const input of this.#inputs) this.#equip(input);
    keepOwn(this.holder, this.#inputs);
  }

  /** Gives whether the answer has changed. `isDefault` has a form's own reset come back to it. */
  hold(options: SearchOption[], isDefault: boolean): boolean {
    const before = this.chosen;
    while (this.#inputs.length < options.length) this.#add();
    this.#inputs.forEach((input, index) => {
      const option = options[index];
      setAttributes(input, {
        value: option?.value ?? '',
        'aria-label': option?.label,
        checked: isDefault && !!option,
      });
      input.checked = !!option;
    });
    return (
      before.length !== options.length ||
      options.some(({ value }, index) => value !== before[index]!.value)
    );
  }

  #equip(input: HTMLInputElement): void {
    const { name, multiple, disabled } = this.#field.data;
    setAttribute(input, 'type', multiple ? 'checkbox' : 'radio');
    setAttribute(input, 'name', name || null);
    // After Back, the browser would tick it again without its value.
    setAttribute(input, 'autocomplete', 'off');
    setDisabled(input, disabled);
  }

  /** It joins the form at once, as a value may be written in a scan, or be read before the next. */
  #add(): void {
    const field = this.#field;
    const input = createOwn('input');
    const control = adapt(input);
    const form = formOf(field)!;
    this.#inputs.push(input);
    this.#equip(input);
    setOffPath(control, field.off);
    form.quietly(() => this.holder.append(input));
    form.contents.addControl(control, field, this.first.name);
  }
}
