import { html, nothing, type TemplateResult } from 'lit';
import { isBlank, isText, parseJson, toList, toText } from '../../core/values.js';
import type { Bindings } from '../../dom/bindings.js';
import { report, reporting } from '../../dom/console.js';
import type { Control } from '../../dom/controls.js';
import { originOf } from '../../dom/events.js';
import { partOf } from '../../dom/focus.js';
import { bind, forget, member, ownRule, pending, prepare, readValue } from '../../dom/member.js';
import { isOwn, keepOwn, LOCAL_NAME, ownChildren, setAttribute } from '../../dom/own-nodes.js';
import { formsList, readControls } from '../../dom/reading.js';
import { fireEdit, writeControls } from '../../dom/writing.js';
import { FieldElement } from '../shared/field-element.js';
import { defaults, offerOf, offersChanged, type Chooser, type Offer } from '../shared/offer.js';
import { oneOf, property } from '../shared/property.js';
import { baseStyles, fieldStyles } from '../shared/styles.js';
import { advanceOnClick, mirrorArrows } from './gestures.js';
import { MadeOptions } from './made-options.js';
import { OptionSource, toOffers, type OptionData } from './option-data.js';
import { styles } from './styles.js';

/**
 * One question with a set of options, over native radios, checkboxes or a select.
 *
 * @tag wf-choice
 * @slot - `<wf-option>` elements, or your own labelled radios or checkboxes.
 * @csspart label - The question.
 * @csspart hint - The hint.
 * @csspart options - Holds the options.
 * @csspart status - Says that the options from `src` are loading, or have failed to.
 * @csspart retry - The button that loads them again.
 * @csspart error - The error.
 * @csspart mark - The tick on a valid answer.
 * @cssprop --wf-card-width - The least width of a card before the cards wrap.
 * @cssstate valid - It has been judged and has passed.
 * @cssstate invalid - It shows an error.
 * @cssstate busy - Its `validator` or `remote` is running, or its options are loading.
 */
export class WfChoice extends FieldElement implements Chooser {
  /** @internal */
  static override styles = [baseStyles, fieldStyles, styles];

  /** `list` (default), `cards`, `buttons` or `select`. */
  @property({ type: String, fallback: 'list' }) appearance!:
    'list' | 'cards' | 'buttons' | 'select';
  /** Lets several options be chosen. The answer is then an array. */
  @property({ type: Boolean }) multiple!: boolean;
  /** With `multiple`, the fewest options to choose. */
  @property({ type: Number }) min: number | undefined;
  /** With `multiple`, the most options to choose. */
  @property({ type: Number }) max: number | undefined;
  /** The value that it starts with and is reset to. Several are a JSON list. */
  @property({ attribute: 'value' }) defaultValue: string | string[] | undefined;
  /** Options as data: strings, or `{ value, label }`. */
  @property({ type: Object }) options: OptionData[] | undefined;
  /** A URL that gives the options as a JSON list. `{name}` in it stands for that answer. */
  @property({ type: String }) src!: string;
  /** Makes a click or a tap on an option a Next, but never a Submit. */
  @property({ attribute: 'auto-advance', type: Boolean }) autoAdvance!: boolean;

  #made: MadeOptions | undefined;
  #source: OptionSource | undefined;
  #offers: Offer[] = [];
  /** A value whose options have yet to come. */
  #wanted: unknown;
  /** `#wanted` is no value that the page has set, but a choice whose option has gone for now. */
  #isCarried = false;

  constructor() {
    super();
    const field = this[member].own;
    const forgetWanted = (event: Event): unknown =>
      this.#controls.includes(originOf(event) as Control) && (this.#wanted = undefined);
    this.addEventListener('input', forgetWanted, true);
    this.addEventListener('keydown', (event) => mirrorArrows(event, field));
    this.addEventListener('click', (event) => this.autoAdvance && advanceOnClick(event, field));
  }

  /** The chosen value or `null`; with `multiple`, an array. Setting fires no event. */
  get value(): string | string[] | null {
    const region = this[member];
    if (this.#wanted !== undefined && !this.#isCarried)
      return this.#wanted as string | string[] | null;
    region.sheet?.sync();
    const offered = region.own.seats.filter(({ holder }) => region.off || !holder.off);
    return this.#read(offered.map(({ control }) => control)) as string | string[] | null;
  }
  set value(value: unknown) {
    this.#wanted = this.#toValue(value);
    this.#isCarried = false;
    this.#applyWanted();
    this.absorbValue();
  }

  /** @internal */
  get [defaults](): string[] {
    return toList(this.#toValue(this.defaultValue));
  }

  /** @internal */
  get [pending](): Promise<void> | undefined {
    return this.#source?.loading;
  }

  /** @internal */
  [readValue](): unknown {
    return this.disabled || this.closest('fieldset[disabled]')
      ? undefined
      : this.multiple
        ? []
        : null;
  }

  /** @internal */
  [forget](): void {
    this.#wanted = undefined;
  }

  /** @internal */
  [ownRule](): string | undefined {
    const { min = 0, max = Infinity } = this;
    const region = this[member];
    if (!this.multiple || this[pending]) return undefined;
    const count = toList(region.own.value).length;
    return count < min
      ? region.say('chooseMin', { n: min })
      : count > max
        ? region.say('chooseMax', { n: max })
        : undefined;
  }

  /** @internal */
  [prepare](): void {
    if (!this.#made) {
      // A clone of this element brings its controls along, with what had been chosen.
      const cloned = ownChildren(this).flatMap((child) => [
        ...child.querySelectorAll<Control>(':checked'),
      ]);
      if (cloned.length) this.#wanted ??= this.#toValue(cloned.map(({ value }) => value));
    }
    const made = (this.#made ??= new MadeOptions(this));
    const { options, appearance } = this;
    oneOf(this, 'appearance', ['list', 'cards', 'buttons', 'select']);
    const wasSelect = !!made.select;
    const isSelect =
      appearance === 'select' && !this.querySelector(':scope>select:not([data-wf-own])');
    if (wasSelect !== isSelect) this.#carry();

    this.#offers = [
      ...((options && reporting(this, () => toOffers(options))) ?? []),
      ...(this.#source?.offers ?? []),
    ];
    made.update(this.#offers, isSelect, !!this[pending]);
    keepOwn(this, [...made.nodes, ...this.noteNodes()]);
    this.#equipAuthorsInputs();
    this.requestUpdate();
  }

  /** @internal */
  override [bind](bindings: Bindings): void {
    super[bind](bindings);
    if (this.src || this.#source)
      (this.#source ??= new OptionSource(this[member], () => this.#onSourceChange())).follow(
        this.src,
        bindings,
      );
    if (!this.name && this.#controls.some(isOwn))
      report(this, 'needs a name, or its options are no group and post nothing.');
    this[offersChanged]();
  }

  /** @internal */
  [offersChanged](): void {
    const region = this[member];
    if (this.#made?.select) {
      const offers: Offer[] = [];
      region.forEach((inner) => {
        const offer = inner.field === region.own && offerOf(inner);
        if (offer && !inner.hidden) offers.push(offer);
        // Like a radio, an option that returns to the path is still chosen.
        else if (offer && toList(this.#read()).includes(offer.value)) this.#carry();
      });
      this.#made.fillSelect([...offers, ...this.#offers], region.say('choose'));
    }
    this.#applyWanted();
  }

  protected makesControls(): boolean {
    return !!this.src || this.#controls.some(isOwn);
  }

  protected override render(): TemplateResult {
    const region = this[member];
    const source = this.#source;
    region.setState('busy', region.own.busy || !!source?.loading);
    const status = source?.loading
      ? 'loading'
      : source?.failed
        ? 'loadFailed'
        : source?.offers?.length === 0 && 'noOptions';
    const retry = html`<button type="button" part="retry" class="link" @click=${this.#retry}>
      ${region.say('tryAgain')}
    </button>`;
    const { select } = this.#made!;
    // A select is labelled itself, so a group around it would say the question twice.
    return html`
      <fieldset role=${select ? 'none' : nothing}>
        <legend
          part="label"
          aria-hidden=${select ? 'true' : nothing}
          ?hidden=${!this.label}
          @click=${() => select?.focus()}
        >
          ${this.label}
        </legend>
        ${this.renderHint()}
        <div part="options" class=${this.appearance}><slot></slot></div>
        <p part="status" class="note" role="status" tabindex="-1">
          ${status ? region.say(status) : nothing} ${source?.failed ? retry : nothing}
        </p>
        ${this.renderVerdict()}
      </fieldset>
    `;
  }

  get #controls(): Control[] {
    return this[member].own.seats.map(({ control }) => control);
  }

  get #isList(): boolean {
    return this.multiple || formsList(this.name, this.#controls);
  }

  #read(controls = this.#controls): unknown {
    const value = readControls(controls, this.#isList);
    return this.#isList ? value : value || null;
  }

  /** Keeps what is chosen now for options that may offer it again. */
  #carry(): void {
    if (this.#wanted !== undefined || isBlank(this.#read())) return;
    this.#wanted = this.#read();
    this.#isCarried = true;
  }

  /** The author's own inputs need no name or `checked` of their own. */
  #equipAuthorsInputs(): void {
    for (const input of this.querySelectorAll<Control>('input:is([type=radio],[type=checkbox])')) {
      if (isOwn(input) || input.closest('wf-choice,[slot=details]') !== this) continue;
      if (this[defaults].includes(input.value)) setAttribute(input, 'checked', true);
      if (input.name && input.getAttribute(LOCAL_NAME) !== '') continue;
      setAttribute(input, LOCAL_NAME, '');
      setAttribute(input, 'name', this.name || null);
    }
  }

  #toValue(given: unknown): string | string[] | null {
    const parsed = isText(given) && given.startsWith('[') ? (parseJson(given) ?? given) : given;
    const items = toList(parsed).map(toText).filter(Boolean);
    return this.multiple || items.length > 1 ? items : (items[0] ?? null);
  }

  #applyWanted(): void {
    const wanted = this.#wanted;
    const controls = this.#controls;
    if (wanted === undefined || !controls.length) return;
    if (writeControls(controls, this.#isList, wanted)) this.#wanted = undefined;
    else if (!this.#isList) writeControls(controls, false, null);
  }

  #onSourceChange(): void {
    const { sheet } = this[member];
    const { offers, loading, failed } = this.#source!;
    // What was chosen stays chosen if the next list offers it too.
    if (!offers) this.#carry();
    sheet?.invalidate();
    if (loading || failed || !(offers ?? this.#isCarried)) return;
    sheet?.sync();
    if (this.#wanted === undefined) return;
    this.#wanted = undefined;
    // So that a framework's binding drops it too.
    queueMicrotask(() => fireEdit(this as Element as Control));
  }

  readonly #retry = (): void => {
    // The button is about to go.
    partOf(this, 'status')!.focus();
    this.#source!.load();
  };
}
