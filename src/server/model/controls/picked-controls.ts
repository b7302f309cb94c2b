// The controls whose answer is picked from what they offer.
import type { ControlData, SelectOption } from '../../../core/form/given-data.js';
import { NONE } from '../../../core/form/short-lists.js';
import { isText } from '../../../core/values.js';
import type { ControlPart, OptionMarkup } from '../../markup/parts.js';
import { isFile, isNoFile } from '../../request/request.js';
import { PostedControl, type Delivery, type Unclaimed } from './posted-control.js';

class PickedData implements ControlData {
  checked = false;
  files: readonly File[] = NONE;
  disabled: boolean;
  value: string;
  readonly type: string;
  readonly required: boolean;
  readonly multiple: boolean;
  readonly willValidate: boolean;

  constructor(markup: ControlPart, value = markup.defaultValue) {
    this.type = markup.type;
    this.value = value;
    this.disabled = markup.disabled;
    this.required = markup.required;
    this.multiple = markup.multiple;
    this.willValidate = !markup.readOnly;
  }
}

/** JSON may give these options unquoted, as it may a number, and as the page takes them. */
const BOOLEANS = new Map([
  ['true', true],
  ['false', false],
]);

/** A radio or a checkbox. */
export class Checkable extends PostedControl<PickedData> {
  /** The options of one question share their `markup`, and each has a `value`. */
  constructor(markup: ControlPart, name: string, value?: string) {
    super(new PickedData(markup, value), markup, name);
  }

  /** Its answer is a boolean, and so may come as one. */
  isLone = false;

  take(delivery: Delivery): void {
    const { value } = this.data;
    const asBoolean = this.isLone || BOOLEANS.get(value);
    this.data.checked = delivery.has(value) || (asBoolean !== undefined && delivery.has(asBoolean));
  }

  claim(unclaimed: Unclaimed): void {
    const { checked, value } = this.data;
    const isClaimed = checked && unclaimed.claim(value);
    if (this.isLone && !isClaimed) unclaimed.claim(checked);
    else if (checked && !isClaimed) unclaimed.claim(BOOLEANS.get(value)!);
    const { uncheckedValue } = this.field.data;
    if (uncheckedValue !== undefined) unclaimed.claim(uncheckedValue);
  }
}

export class Select extends PostedControl<PickedData> {
  #byValue!: Map<unknown, number>;
  #options!: readonly OptionMarkup[];
  #chosen: OptionMarkup[] = [];

  constructor(markup: ControlPart, name: string) {
    super(new PickedData(markup), markup, name);
    this.offer(markup.options);
  }

  override get chosenOptions(): SelectOption[] {
    return this.#chosen;
  }

  override get prompt(): SelectOption | undefined {
    const { multiple, size, options } = this.markup;
    return multiple || size > 1 || !options[0]?.isUngrouped ? undefined : options[0];
  }

  override get mayBeBlank(): boolean {
    return this.markup.multiple || !this.#untouched().length;
  }

  offer(options: readonly OptionMarkup[]): void {
    this.#options = options;
    this.#byValue = placesIn(options);
  }

  take({ values, picked }: Delivery): void {
    const { multiple } = this.markup;
    const places = new Set(picked.flatMap((value) => this.#byValue.get(value) ?? []));
    const chosen = [...places].sort((a, b) => a - b).map((place) => this.#options[place]!);
    if (multiple) this.#chosen = chosen;
    else this.#chosen = values.length ? chosen.slice(0, 1) : this.#untouched();
  }

  claim(unclaimed: Unclaimed): void {
    for (const { value } of this.#chosen) unclaimed.claim(value);
  }

  /** A drop-down can't be left with nothing chosen, unless what it starts with is disabled. */
  #untouched(): OptionMarkup[] {
    const { options, size, required } = this.markup;
    if (size > 1 || required || this.field.isRequiredNow || this.field.data.required) return [];
    const first = options.findLast((it) => it.selected) ?? options.find((it) => !it.disabled);
    const hasBlank = options.some(({ value }) => !value);
    return !first || first.disabled || hasBlank ? [] : [first];
  }
}

/** A repeat's rows share these. */
const knownPlaces = new WeakMap<readonly OptionMarkup[], Map<unknown, number>>();

/** Of two options with one value the first counts, unless that may be the prompt. */
function placesIn(options: readonly OptionMarkup[]): Map<unknown, number> {
  const known = knownPlaces.get(options);
  if (known) return known;
  const places = new Map<unknown, number>();
  options.forEach(({ value, disabled }, place) => {
    if (!disabled && (!value || !places.has(value))) places.set(value, place);
  });
  knownPlaces.set(options, places);
  return places;
}

export class FileInput extends PostedControl<PickedData> {
  #values: Delivery['values'] = NONE;

  constructor(markup: ControlPart, name: string) {
    super(new PickedData(markup, ''), markup, name);
  }

  take({ values }: Delivery): void {
    this.#values = values;
    this.data.files = values.filter(isFile).filter((file) => !isNoFile(file));
  }

  /** Several of one name each post a file, or a blank. */
  claim(unclaimed: Unclaimed): void {
    const files: File[] = [];
    for (const value of this.#values) {
      if (isText(value) ? !value : isFile(value) && isNoFile(value)) unclaimed.claim(value);
      else if (isFile(value) && (this.markup.multiple || !files.length) && unclaimed.claim(value))
        files.push(value);
    }
    this.data.files = files;
  }
}
