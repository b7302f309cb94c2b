import { brokenConstraint } from '../../core/form/constraints.js';
import type { FieldAttributes } from '../../core/form/given-data.js';
import { Control, type Field } from '../../core/form/tree.js';
import { setDisabled } from '../../dom/controls/disabling.js';
import { MadeControl, type InputElement } from '../../dom/controls/made-control.js';
import { setAttribute } from '../../dom/controls/added-nodes.js';
import { hearVueBlank } from '../../dom/controls/vue-blanks.js';
import type { ControlElement } from '../../dom/page/element-private-side.js';
import { features } from '../../dom/page/features.js';
import type { FormFeature } from '../../dom/page/page-form.js';
import { NumberBox } from './number-box.js';

declare module '../../dom/page/features.js' {
  interface Features {
    units?: FormFeature & { withoutUnit(typed: string, units: FieldAttributes): string };
  }
}

/** A native number field that is never shown, to judge by the browser's own arithmetic. */
let probe: HTMLInputElement | undefined;

/** A number box is a text box, so the browser doesn't apply these rules to it. */
function faultOf(number: number | null, host: InputElement, field: Field): string {
  const { min, max, step, defaultValue } = host;
  if (number === null || !(isNaN(number) || min || max || step)) return '';
  probe ??= Object.assign(document.createElement('input'), { type: 'number' });
  // With no `min`, steps count from the default value.
  if (!isNaN(number))
    Object.assign(probe, { min, max, step: +step > 0 ? step : 'any', defaultValue, value: number });
  const validity = isNaN(number) ? { badInput: true } : probe.validity;
  const control = new Control({ type: 'number', value: `${number}`, min, max, step, validity });
  return brokenConstraint(control, [], field, host.errorMessage) ?? '';
}

/** What a `<wf-input type="number">` makes: a label, a text box, and a hidden input with the name. */
export class MadeNumber extends MadeControl {
  readonly #field: Field;
  readonly #number: NumberBox;

  /** `isLate` says that the box was there before this code, and may have been typed in. */
  constructor(host: InputElement, field: Field, isLate: boolean) {
    super(host, 'number');
    hearVueBlank(host);
    this.#field = field;
    const { control } = this;
    let ourMessage = '';
    const judge = (number: number | null): void => {
      const fault = faultOf(number, host, field);
      // The page may have set a message of its own.
      if (fault || control.validationMessage === ourMessage)
        control.setCustomValidity((ourMessage = fault));
    };
    this.#number = new NumberBox(control, judge, isLate && control.value ? field.lang : undefined);
    this.#number.withoutUnit = (typed) => features.units?.withoutUnit(typed, field.data);
  }

  override get named(): ControlElement {
    return this.#number.data;
  }

  override get nodes(): (HTMLElement | undefined)[] {
    return [...super.nodes, this.named];
  }

  override update(given: Record<string, unknown>): void {
    super.update(given);
    const { host, control } = this;
    setDisabled(this.named, host.disabled);
    // A phone's decimal keypad has no minus sign.
    if (!host.inputmode) setAttribute(control, 'inputmode', +host.min < 0 ? null : 'decimal');
    this.#number.setLanguage(this.#field.lang);
    if ('defaultValue' in given) this.setDefault(this.#number.format(host.defaultValue));
    this.#number.read();
  }
}
