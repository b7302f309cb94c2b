import { say } from '../../core/form/wording.js';
import { isSameOrder, moved } from '../../core/questions/ranking-order.js';
import { setText, uniqueId } from '../../dom/controls/added-nodes.js';
import { tickIcon } from '../../dom/drawing/icons.js';
import { create, setAttributes, setChildren, withText } from '../../dom/drawing/nodes.js';
import { workflowOf } from '../../dom/page/page-workflow.js';
import { formatNumber } from '../../locales/wording.js';
import { arrange, glide } from './arranging.js';
import { Drag } from './drag.js';
import { Item } from './item.js';
import type { PageRanking } from './page-ranking.js';

const valuesOf = (items: Item[]): string[] => items.map(({ option }) => option.value);

const idsOf = (...notes: (Element | undefined)[]): string | null =>
  notes.flatMap((note) => (note ? (note.id ||= uniqueId()) : [])).join(' ') || null;

/** All that a ranking draws, and what the user does with it. */
export class RankingView {
  readonly #field: PageRanking;
  readonly #isDisabled: () => boolean;
  readonly #answer: (order: string[]) => void;

  // Safari takes a list without markers for no list.
  readonly #list = create('ol', { part: 'options', role: 'list' });
  readonly #keep = create('button', { type: 'button', part: 'button keep' });
  readonly #statusText = create('span');
  readonly #status = create('div', { part: 'status', class: 'note', tabindex: -1 });
  readonly #tick = tickIcon();
  readonly #content = create('slot');
  /** For a ranking that has no workflow to speak for it. */
  readonly #announcer = create('div', { class: 'unseen', role: 'status' });

  #byValue = new Map<string, Item>();
  /** Those that can be moved, in order. */
  #items: Item[] = [];
  /** The order that the user has chosen to keep, for as long as it is the answer. */
  #kept: string[] | undefined;
  #drag: Drag | undefined;

  constructor(field: PageRanking, isDisabled: () => boolean, answer: (order: string[]) => void) {
    this.#field = field;
    this.#isDisabled = isDisabled;
    this.#answer = answer;
    this.#keep.addEventListener('click', () => this.#keepOrder());
    this.#list.addEventListener('click', (event) => this.#onClick(event));
    this.#list.addEventListener('keydown', (event) => this.#onKey(event));
    this.#list.addEventListener('pointerdown', (event) => this.#onPointer(event));
  }

  get firstButton(): HTMLElement | undefined {
    return this.#items[0]?.down;
  }

  cancelDrag(): void {
    this.#drag?.cancel();
  }

  update(hint: Element | undefined, error: Element | undefined): (Node | undefined)[] {
    const field = this.#field;
    const { value } = field;
    const isDisabled = this.#isDisabled();
    const notes = idsOf(hint, error);
    const all = this.#takeOptions(value);
    const items = all.filter(({ option }) => !option.disabled);
    if (isDisabled || !isSameOrder(valuesOf(items), valuesOf(this.#items))) this.cancelDrag();
    this.#items = items;
    for (const item of all)
      item.update(field, {
        isFirst: item === items[0],
        isLast: item === items.at(-1),
        isDisabled: isDisabled || !!item.option.disabled,
        notes,
      });
    arrange(this.#list, all);
    if (!this.#drag?.isUnderWay) this.#number(value.length ? items : []);
    setAttributes(this.#list, { class: !!error && 'faulty' });

    if (this.#kept && !isSameOrder(this.#kept, value)) this.#kept = undefined;
    const status = all.length ? this.#kept && say(field, 'orderKept') : say(field, 'noOptions');
    setChildren(this.#status, this.#kept && this.#tick, withText(this.#statusText, status));
    // Orca reads what takes the focus only if it has a name.
    setAttributes(this.#status, {
      role: this.#kept && 'group',
      'aria-label': this.#kept && status,
    });
    setAttributes(this.#statusText, { 'aria-hidden': this.#kept && 'true' });
    setText(this.#keep, say(field, 'keepOrder'));
    setAttributes(this.#keep, { disabled: isDisabled, 'aria-describedby': notes });
    return [
      all.length ? this.#list : undefined,
      items.length && !value.length ? this.#keep : undefined,
      status ? this.#status : undefined,
      this.#content,
      field.workflow ? undefined : this.#announcer,
    ];
  }

  /** Gives an item for each option: those of the answer first, and disabled ones last. */
  #takeOptions(answer: string[]): Item[] {
    const entries = this.#field.options.map((option): [string, Item] => [
      option.value,
      Object.assign(this.#byValue.get(option.value) ?? new Item(), { option }),
    ]);
    this.#byValue = new Map(entries);
    const placeOf = ({ option }: Item): number =>
      option.disabled ? entries.length : answer.indexOf(option.value);
    return [...this.#byValue.values()].sort((one, other) => placeOf(one) - placeOf(other));
  }

  #number(ranked: Item[]): void {
    for (const item of this.#byValue.values()) {
      const place = ranked.indexOf(item) + 1;
      setText(item.number, place ? formatNumber(place, this.#field.lang) : '');
    }
  }

  #itemIn(event: Event): Item | undefined {
    if (this.#isDisabled()) return undefined;
    return this.#items.find(({ element }) => element.contains(event.target as Node));
  }

  #onClick(event: MouseEvent): void {
    const item = this.#itemIn(event);
    const button = (event.target as Element).closest('button');
    if (!item || !button) return;
    // Safari doesn't focus a button that is clicked.
    button.focus({ preventScroll: true });
    this.#step(item, this.#items.indexOf(item) + (button === item.up ? -1 : 1));
  }

  #onKey(event: KeyboardEvent): void {
    // Enter may still be down from the press of Next that has led here.
    if (event.key === 'Enter' && event.repeat) event.preventDefault();
    const item = this.#itemIn(event);
    if (!item || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const from = this.#items.indexOf(item);
    const to = { ArrowUp: from - 1, ArrowDown: from + 1, Home: 0, End: Infinity }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    this.#step(item, to);
  }

  #onPointer(event: PointerEvent): void {
    const item = this.#itemIn(event);
    const target = event.target as Element;
    if (!item || event.button || !event.isPrimary || target.closest('button')) return;
    // A finger or a pen anywhere else scrolls the page.
    if (event.pointerType !== 'mouse' && !item.handle.contains(target)) return;
    this.cancelDrag();
    const items = this.#items;
    const from = items.indexOf(item);
    this.#drag = new Drag(event, items, from, {
      preview: (to) => this.#number(moved(items, from, to)),
      drop: (to) => this.#isDisabled() || this.#move(item, to),
      end: () => this.#field.data.requestUpdate(),
    });
  }

  #step(item: Item, wanted: number): void {
    this.cancelDrag();
    glide(this.#items, () => {
      this.#move(item, Math.max(0, Math.min(wanted, this.#items.length - 1)));
      item.element.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    });
  }

  #move(item: Item, to: number): void {
    const from = this.#items.indexOf(item);
    if (to !== from) this.#answer(valuesOf(moved(this.#items, from, to)));
    const place = { n: this.#items.indexOf(item) + 1, total: this.#items.length };
    this.#announce(say(this.#field, 'ranked', { label: item.option.label, ...place }));
  }

  #keepOrder(): void {
    if (this.#isDisabled()) return;
    this.#answer((this.#kept = valuesOf(this.#items)));
    // It stands where the button did, so it is read out, and Tab goes on from there.
    this.#status.focus({ preventScroll: true });
  }

  #announce(text: string): void {
    const workflow = workflowOf(this.#field);
    if (workflow) return workflow.announce(text);
    // The same words again would not be read out.
    setText(this.#announcer, text === this.#announcer.textContent ? `${text}\u00a0` : text);
  }
}
