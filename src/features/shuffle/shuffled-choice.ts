import { isRadio, isSelect } from '../../core/form/control-values.js';
import { activeControls } from '../../core/form/path.js';
import type { Control, Field } from '../../core/form/tree.js';
import type { Choice, OptionAttributes } from '../../core/questions/choice.js';
import { childrenOf, setAttribute } from '../../dom/controls/added-nodes.js';
import { PageControl } from '../../dom/controls/page-control.js';
import type { Addition } from '../../dom/drawing/additions.js';
import { create } from '../../dom/drawing/nodes.js';
import {
  elementOf,
  focusTarget,
  type ControlElement,
} from '../../dom/page/element-private-side.js';
import { formOf } from '../../dom/page/page-form.js';
import { inSeenOrder, type ShuffleAttributes } from './order.js';
import { followSeenOrder } from './radio-keys.js';

const PLACE = 'wf-place-';

/** For a choice that has a select: where the markup has each value. */
export const markupPlaces = new WeakMap<Field, Map<string, number>>();

/** A select's options are the kit's own and do move, but its value keeps the markup's order. */
function keepValueInOrder(select: Control): void {
  const placeOf = ({ value }: { value: string }): number =>
    markupPlaces.get(select.field)?.get(value) ?? 0;
  Object.defineProperty(select, 'chosenOptions', {
    configurable: true,
    get: () =>
      Reflect.get(PageControl.prototype, 'chosenOptions', select).sort(
        (first, second) => placeOf(first) - placeOf(second),
      ),
  });
}

/** Shows a choice's children through a slot each. Reading order and Tab follow slots, unlike `order`. */
export class ShuffledChoice implements Addition {
  readonly #field: Choice<ShuffleAttributes>;
  readonly #slots: HTMLElement[] = [];
  /** The children in the order that they are shown. None while that is the markup's. */
  #seen: Element[] = [];

  constructor(field: Field) {
    this.#field = field as Choice;
    const host = elementOf(field);
    const plainTarget = host[focusTarget]?.bind(host);
    const plainFocus = host.focus.bind(host);
    host[focusTarget] = () => this.#firstSeen() ?? plainTarget?.();
    host.focus = (options) => {
      formOf(field)?.sync();
      const first = this.#firstSeen();
      if (first) first.focus(options);
      else plainFocus(options);
    };
    followSeenOrder(host, () => this.#inOrder(field.controls.filter(isRadio)));
  }

  onScan(): void {
    const field = this.#field;
    const children = childrenOf(elementOf(field)).filter(
      ({ slot }) => !slot || slot.startsWith(PLACE),
    );
    const options = field.data.shuffle ? this.#optionsAmong(children) : new Map<Element, never>();
    const queue = inSeenOrder(field, [...options.keys()], (child) => options.get(child)!);
    // What is no option, such as a line of text, keeps its place.
    this.#seen = queue.length ? children.map((it) => (options.has(it) ? queue.shift()! : it)) : [];
    const places = new Map(this.#seen.map((child, index) => [child, PLACE + index]));
    for (const child of children) setAttribute(child, 'slot', places.get(child));
    field.controls.filter(isSelect).forEach(keepValueInOrder);
  }

  afterDraw(root: ShadowRoot): void {
    const slots = this.#slots;
    const holder = root.querySelector('[part=options]');
    while (slots.length < this.#seen.length)
      slots.push(create('slot', { name: PLACE + slots.length }));
    for (const slot of slots) if (slot.parentNode !== holder) holder?.append(slot);
  }

  /** The children that are one option each, with its radio or checkbox. */
  #optionsAmong(children: Element[]): Map<Element, OptionAttributes> {
    const field = this.#field;
    const exclusives = field.exclusiveOptions().map(({ value }) => value);
    const options = new Map<Element, OptionAttributes>();
    const candidates = new Set(children);
    for (const { parentElement, value, type } of field.controls.map(elementOf)) {
      const isOption = candidates.has(parentElement!) && parentElement!.matches('wf-option,label');
      if (!isOption || !/radio|checkbox/.test(type)) continue;
      const exclusive = (parentElement as OptionAttributes).exclusive ?? exclusives.includes(value);
      options.set(parentElement!, { value, exclusive });
    }
    return options;
  }

  /** The chosen radio, or else the control that shows first. */
  #firstSeen(): ControlElement | undefined {
    const controls = this.#inOrder(this.#field.controls);
    return controls.find(({ type, checked }) => type === 'radio' && checked) ?? controls[0];
  }

  #inOrder(controls: readonly Control[]): ControlElement[] {
    const elements = activeControls(controls).map(elementOf);
    return this.#seen.flatMap((child) => elements.filter((element) => child.contains(element)));
  }
}
