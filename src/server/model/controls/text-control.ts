// The controls that post one text each, whatever it is.
import type { ControlData } from '../../../core/form/given-data.js';
import type { FormNode } from '../../../core/form/tree.js';
import { plainText } from '../../../core/value-text.js';
import { isText, toList } from '../../../core/values.js';
import type { ControlPart } from '../../markup/parts.js';
import { TextBox } from '../../native/text-box.js';
import { PostedControl, type Delivery, type Unclaimed } from './posted-control.js';

/** The types that a user can change in spite of `readonly`. */
const NEVER_READ_ONLY = /^(range|color)$/;

const written = (value: unknown): string => toList(value).map(plainText).join();

export class TextControl extends PostedControl<ControlData> {
  /** What a workflow's or a repeat's answers give it, which wins over its own `value`. */
  given: unknown;
  readonly isReadOnly: boolean;
  readonly box: TextBox;

  constructor(markup: ControlPart, name: string, box = new TextBox(markup)) {
    super(box, markup, name);
    this.box = box;
    this.isReadOnly = markup.readOnly && !NEVER_READ_ONLY.test(markup.type);
    if (this.isReadOnly) box.beforeRead = () => box.setDefault(this.#fixedText());
  }

  /** It has its place in the form. */
  join(delivery: Delivery, isShared: boolean, isTwin: boolean): void {
    const field: FormNode = this.field;
    if (!field.hasCountLimits) this.box.limitedBy = field;
    // A twin is the answer only while its box is disabled, and nobody can change it then.
    if (isTwin) this.box.beforeRead = () => this.box.setDefault(this.markup.defaultValue);
    else if (isShared && !this.isReadOnly) this.box.beforeRead = () => delivery.refresh();
  }

  take({ values: [first] }: Delivery): void {
    this.box.setText(isText(first) ? first : undefined);
  }

  claim(unclaimed: Unclaimed): void {
    this.box.setText(unclaimed.claimText());
  }

  #fixedText(): string {
    const { given, field, markup } = this;
    const value = given === undefined ? field.live?.value : given;
    return value === undefined ? markup.defaultValue : written(value);
  }
}
