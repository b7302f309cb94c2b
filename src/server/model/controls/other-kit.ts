import { NONE } from '../../../core/form/short-lists.js';
import { MAX_UNLISTED_VALUES } from '../../../core/limits.js';
import type { ControlPart } from '../../markup/parts.js';
import { PostedControl, type Delivery, type Unclaimed } from './posted-control.js';

/** Another kit's control, whose rules and type the HTML doesn't tell. Its value is what is posted. */
export class OtherKitsControl extends PostedControl {
  #values: Delivery['values'] = NONE;

  constructor(markup: ControlPart, name: string) {
    super({ type: markup.type, disabled: markup.disabled, willValidate: false }, markup, name);
  }

  override ownValue(): unknown {
    const values = this.#values;
    // Several of one name give their values once.
    const [first, another] = this.answer?.controls ?? [];
    if (another) return first === this ? [...values] : [];
    return values.length > 1 ? [...values] : (values[0] ?? null);
  }

  take({ values }: Delivery): void {
    this.#values = values.slice(0, MAX_UNLISTED_VALUES);
  }

  claim(unclaimed: Unclaimed): void {
    for (const value of this.#values) unclaimed.claim(value);
  }
}
