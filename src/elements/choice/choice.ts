import type { Conditions } from '../../core/form/conditions.js';
import type { FormNode } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import { toList } from '../../core/values.js';
import { isOwn, keepOwn, ownChildren } from '../../dom/controls/added-nodes.js';
import { fireInputAndChange } from '../../dom/controls/writing.js';
import { contentStyles } from '../../dom/drawing/content-styles.js';
import { baseStyles, fieldStyles } from '../../dom/drawing/styles.js';
import { report, reporting } from '../../dom/page/console.js';
import { originOf } from '../../dom/page/events.js';
import { follow } from '../../dom/page/followers.js';
import {
  elementOf,
  focusTarget,
  forget,
  model,
  optionsChanged,
  prepare,
  scanned,
  setState,
  writeValue,
  type ControlElement,
  type KitElement,
} from '../../dom/page/element-private-side.js';
import { formOf } from '../../dom/page/page-form.js';
import { absorbValue, FieldElement, notes } from '../shared/field-element.js';
import { toOffers, type Offer, type OptionData } from '../../core/questions/offers.js';
import { defaults, givesInputs, offerOf, type Chooser } from '../shared/choice-and-option.js';
import { oneOf, property } from '../shared/property.js';
import { mirrorArrows } from '../shared/radios.js';
import { renderInto, values } from '../shared/wf-element.js';
import { authorsControls, equipAuthorsInputs } from './authors-controls.js';
import { advanceOnClick } from './auto-advance.js';
import { Chosen, toChoiceValue } from './chosen.js';
import { keepExclusivesAlone } from './exclusive.js';
import { MadeOptions } from './made-options.js';
import { OptionSource } from './option-data.js';
import { PageChoice } from './page-choice.js';
import { Searching } from './searching.js';
import { styles } from './styles.js';
import { ChoiceView } from './view.js';

/**
 * One question with a set of options, over native radios, checkboxes, a select or a search box.
 *
 * @tag wf-choice
 * @slot - `<wf-option>` elements, or your own labelled radios or checkboxes.
 * @slot label - The question, with markup. It wins over the attribute.
 * @slot hint - The hint, with markup. It wins over the attribute.
 * @csspart label - The question.
 * @csspart hint - The hint.
 * @csspart options - Holds the options.
 * @csspart box - With `search`, the border around the text box and the tags.
 * @csspart tag - With `search` and `multiple`, a chosen option.
 * @csspart remove - A tag's button.
 * @csspart list - With `search`, the pop-up that holds the matches.
 * @csspart status - Says that the options from `src` are loading, or have failed to.
 * @csspart retry - The button that loads them again.
 * @csspart error - The error.
 * @csspart mark - The tick on a valid answer.
 * @cssprop --wf-card-width - The least width of a card before the cards wrap.
 * @cssstate valid - It has been judged and has passed.
 * @cssstate invalid - It shows an error.
 * @cssstate disabled - Its `disabled-if` holds.
 * @cssstate busy - Its `validator` or `remote` is running, or its options are loading.
 */
export class WfChoice extends FieldElement implements Chooser {
  /** @internal */
  static override styles = [baseStyles, contentStyles, fieldStyles, styles];

  /** `list` (default), `cards`, `buttons`, `select` or `search`. */
  @property({ fallback: 'list' }) appearance!: 'list' | 'cards' | 'buttons' | 'select' | 'search';
  /** Lets several options be chosen. The answer is then an array. */
  @property({ type: Boolean }) multiple!: boolean;
  /** With `multiple`, the fewest options to choose. */
  @property({ type: Number }) min: number | undefined;
  /** With `multiple`, the most options to choose. */
  @property({ type: Number }) max: number | undefined;
  /** The value that it starts with and is reset to. Several are a JSON list. */
  @property({ attribute: 'value', type: null }) defaultValue: string | string[] | undefined;
  /** Options as data: strings, or `{ value, label }`. */
  @property({ type: Object })
  get options(): OptionData[] | undefined {
    return this[values].options as OptionData[] | undefined;
  }
  set options(options: OptionData[] | undefined) {
    // With the other properties, which a repeat copies to each row.
    this[values].options = options;
    // The same array may have been changed in place.
    this[model].searching?.forgetOptions();
    formOf(this[model])?.invalidate();
  }
  /** A URL that gives the options as a JSON list. `{name}` in it stands for that answer. */
  @property() src!: string;
  /** With `search`, asks `src` as the user types, with the text in this query parameter. */
  @property({ attribute: 'search-param' }) searchParam!: string;
  /** What a `select` or a `search` shows while nothing is chosen. */
  @property() placeholder!: string;
  /** With `search`, as on a native text box. */
  @property() autocomplete!: string;
  /** Makes a click or a tap on an option a Next, but never a Submit. */
  @property({ attribute: 'auto-advance', type: Boolean }) autoAdvance!: boolean;
  /** Shows the options in a random order, which holds for the visit. */
  @property({ type: Boolean }) shuffle!: boolean;

  /** @internal */
  readonly [model]: PageChoice<WfChoice> = new PageChoice(this);

  #made: MadeOptions | undefined;
  #view: ChoiceView | undefined;
  #offers: Offer[] = [];
  readonly #chosen = new Chosen(this, this[model]);

  constructor() {
    super();
    const field = this[model];
    field.keptValue = () => this.#chosen.kept(this.src ? undefined : this.#made?.select);
    const forgetHeld = (event: Event): void => {
      const origin = originOf(event) as ControlElement;
      if (this.#chosen.controls.map(elementOf).includes(origin)) this.#chosen.held = undefined;
    };
    this.addEventListener('input', forgetHeld, true);
    keepExclusivesAlone(field);
    this.addEventListener('keydown', (event) => mirrorArrows(event, field));
    this.addEventListener('click', (event) => this.autoAdvance && advanceOnClick(event, field));
  }

  /** The chosen value or `null`; with `multiple`, an array. Setting fires no event. */
  get value(): string | string[] | null {
    return this.#chosen.value;
  }
  set value(value: unknown) {
    this.#chosen.value = value;
    absorbValue(this[model]);
  }

  /** @internal */
  get [defaults](): string[] {
    return toList(toChoiceValue(this.defaultValue, this.multiple));
  }

  /** @internal */
  get [givesInputs](): boolean {
    return this.appearance !== 'select' && this.appearance !== 'search';
  }

  /** @internal */
  get [writeValue](): NonNullable<KitElement[typeof writeValue]> {
    return this[model].searching?.writeValue as never;
  }

  /** @internal */
  [focusTarget](): HTMLElement | undefined {
    return this.#chosen.search?.box;
  }

  /** Focuses its control. */
  override focus(options?: FocusOptions): void {
    super.focus(options);
    this[focusTarget]()?.focus(options);
  }

  /** @internal */
  [forget](): void {
    this.#chosen.held = undefined;
    this.#chosen.search?.reset();
  }

  /** @internal */
  [prepare](): void {
    if (!this.#made) this.#takeOverClone();
    const made = (this.#made ??= new MadeOptions(this));
    const { options, appearance } = this;
    oneOf(this, 'appearance', ['list', 'cards', 'buttons', 'select', 'search']);
    const wasSelect = !!made.select;
    const isSelect = appearance === 'select' && !authorsControls(this, 'select').length;
    if (wasSelect !== isSelect) this.#chosen.carry();

    const searching = this.#prepareSearch();
    this.#offers = searching?.standIns() ?? [
      ...((options && reporting(this, () => toOffers(options))) ?? []),
      ...(this[model].source?.offers ?? []),
    ];
    made.update(this.#offers, isSelect, !!this[model].pending());
    keepOwn(this, [...made.nodes, ...(this.#chosen.search?.nodes ?? []), ...this[notes].nodes]);
    equipAuthorsInputs(this);
    this.requestUpdate();
  }

  /** @internal */
  [follow](conditions: Conditions): void {
    const node = this[model];
    const src = node.searching && this.searchParam ? '' : this.src;
    if (src) node.source ??= new OptionSource(node, () => this.#onSourceChange());
    node.source?.follow(src, conditions);
    node.searching?.follow(conditions);
  }

  /** @internal */
  [scanned](): void {
    if (!this.name && this.#hasOwnControls())
      report(this, 'needs a name, or its options are no group and post nothing.');
    if (this.querySelector(':scope>option'))
      report(this, 'has an <option> outside a <select>. Use <wf-option>.');
    this[optionsChanged]();
  }

  /** @internal */
  [optionsChanged](): void {
    const node = this[model];
    if (this.#made?.select ?? this.#chosen.search) {
      const offers: Offer[] = [];
      const isOffered = (inner: FormNode): boolean =>
        inner === node || (!inner.hidden && isOffered(inner.parent!));
      const chosen = toList(this.#chosen.read());
      node.forEach((inner) => {
        const offer = inner.field === node && offerOf(inner);
        if (offer && isOffered(inner))
          offers.push(inner.isDisabledNow ? { ...offer, disabled: true } : offer);
        // Like a radio, an option that returns to the path is still chosen.
        else if (offer && chosen.includes(offer.value)) this.#chosen.carry();
      });
      this.#made!.fillSelect([...offers, ...this.#offers], this.placeholder || say(node, 'choose'));
      node.searching?.offer(offers);
    }
    this.#chosen.applyHeld();
  }

  /** @internal */
  protected [renderInto](root: ShadowRoot): void {
    const node = this[model];
    const { search } = this.#chosen;
    const view = (this.#view ??= new ChoiceView(root));
    this[notes].describeControls(!!this.src || this.#hasOwnControls());
    this[setState]('busy', node.busy || !!node.source?.loading);
    view.update(
      this,
      this.#made!.select ?? search?.box,
      [this[notes].hintPart(), search?.draw()],
      [view.status.update(node, node.source), this[notes].verdictPart()],
    );
  }

  /** A clone of this element brings its controls along, with what had been chosen. */
  #takeOverClone(): void {
    const chosen = ownChildren(this)
      .flatMap((child) => [...child.querySelectorAll<ControlElement>(':checked')])
      .map(({ value }) => value);
    if (chosen.length) this.#chosen.held ??= toChoiceValue(chosen, this.multiple);
  }

  #prepareSearch(): Searching | undefined {
    const node = this[model];
    if (this.appearance === 'search') {
      node.searching ??= new Searching(node, this.#chosen);
      node.searching.prepare();
    } else {
      node.searching?.end();
      node.searching = undefined;
    }
    return node.searching;
  }

  #hasOwnControls(): boolean {
    return this.#chosen.controls.map(elementOf).some(isOwn);
  }

  #onSourceChange(): void {
    const form = formOf(this[model]);
    const { offers, loading, failed } = this[model].source!;
    // What was chosen stays chosen if the next list offers it too.
    if (!offers) this.#chosen.carry();
    form?.invalidate();
    if (loading || failed || !(offers ?? this.#chosen.isCarried)) return;
    form?.sync();
    if (this.#chosen.held === undefined) return;
    this.#chosen.held = undefined;
    // So that a framework's binding drops it too.
    queueMicrotask(() => fireInputAndChange(this));
  }
}
