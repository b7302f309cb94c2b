import type { SearchOption } from '../../core/search/option-list.js';
import { createOwn, setAttribute, setText, uniqueId } from '../../dom/controls/added-nodes.js';
import { setAttributes, setChildren } from '../../dom/drawing/nodes.js';

/** How many matches are drawn: those in view, and enough each side that scrolling shows no gap. */
const DRAWN = 24;
const AHEAD = 8;

const createSpacer = (): HTMLElement => setAttributes(createOwn('span'), { 'aria-hidden': 'true' });

/** The list of matches. It draws a few of them, between two spacers that stand for the rest. */
export class Listbox {
  readonly element = setAttributes(createOwn('span'), {
    id: uniqueId(),
    role: 'listbox',
    slot: 'wf-list',
    tabindex: -1,
  });
  matches: SearchOption[] = [];
  /** The place of the match that the arrow keys are on, or -1. */
  active = -1;

  readonly #above = createSpacer();
  readonly #below = createSpacer();
  #rows = new Map<SearchOption, HTMLElement>();
  #first = 0;
  #hasScrolled = false;
  /** In pixels: the height of a row of one line, and by place, of each that has been measured. */
  #lineHeight = 44;
  #heights = new Map<number, number>();

  /** The active match's row, unless it has been scrolled far away. */
  get activeRow(): HTMLElement | undefined {
    return this.#rows.get(this.matches[this.active]!);
  }

  optionAt(target: EventTarget | null): SearchOption | undefined {
    return [...this.#rows].find(([, row]) => row.contains(target as Node))?.[0];
  }

  list(matches: SearchOption[]): void {
    this.matches = matches;
    this.active = -1;
    this.#first = 0;
    this.#heights.clear();
    // Only if need be, as it has the browser lay the page out.
    if (this.#hasScrolled) this.element.scrollTop = 0;
    this.#hasScrolled = false;
  }

  /** `suggested` is the match that Enter would pick while none is active. */
  draw(chosen: Set<string>, suggested: SearchOption | undefined): void {
    const { matches } = this;
    const first = this.#first;
    const drawn = matches.slice(first, first + DRAWN);
    const rows = drawn.map((option, offset): [SearchOption, HTMLElement] => {
      const row = this.#rows.get(option) ?? setAttributes(createOwn('span'), { id: uniqueId() });
      setText(row, option.label);
      setAttributes(row, {
        role: 'option',
        'aria-posinset': first + offset + 1,
        'aria-setsize': matches.length,
        'aria-selected': `${chosen.has(option.value)}`,
        'aria-disabled': option.disabled && 'true',
      });
      const isActive = first + offset === this.active;
      setAttribute(row, 'data-wf-row', isActive ? 'active' : option === suggested && 'suggested');
      return [option, row];
    });
    this.#rows = new Map(rows);
    this.#above.style.height = `${this.#heightOf(0, first)}px`;
    this.#below.style.height = `${this.#heightOf(first + drawn.length, matches.length)}px`;
    setChildren(this.element, this.#above, ...this.#rows.values(), this.#below);
  }

  /** Makes a match the active one, and scrolls to it. */
  activate(place: number, draw: () => void): void {
    this.active = place;
    if (!this.activeRow) this.#drawFrom(place - AHEAD);
    draw();
    const { element, activeRow: row } = this;
    if (!row) return;
    this.#hasScrolled = true;
    const lowest = row.offsetTop + row.offsetHeight - element.clientHeight;
    element.scrollTop = Math.min(row.offsetTop, Math.max(element.scrollTop, lowest));
  }

  /** Draws the matches that have been scrolled to. */
  followScroll(draw: () => void): void {
    const { element, matches } = this;
    const { scrollTop, scrollHeight, clientHeight } = element;
    this.#hasScrolled = scrollTop > 0;
    const rows = [...this.#rows.values()];
    const seen = rows.findIndex((row) => row.offsetTop + row.offsetHeight > scrollTop);
    const isDrawn = seen >= 0 && rows[0]!.offsetTop <= scrollTop + this.#lineHeight;
    const share = scrollTop / (scrollHeight - clientHeight || 1);
    const place = isDrawn ? this.#first + seen : Math.round(share * (matches.length - 1));
    const before = this.#first;
    const anchor = isDrawn ? rows[seen]! : undefined;
    const offset = anchor && anchor.offsetTop - scrollTop;
    this.#drawFrom(place - AHEAD);
    if (this.#first === before) return;
    draw();
    // A label that wraps makes its row taller than was guessed, which would shift what is in view.
    const row = this.#rows.get(matches[place]!)!;
    const top = row.offsetTop - (offset ?? share * (clientHeight - row.offsetHeight));
    if (Math.abs(top - element.scrollTop) > 1) element.scrollTop = top;
  }

  #drawFrom(place: number): void {
    const heights = [...this.#rows.values()].map((row) => row.offsetHeight);
    heights.forEach((height, offset) => this.#heights.set(this.#first + offset, height));
    if (heights[0]) this.#lineHeight = Math.min(...heights);
    this.#first = Math.max(0, Math.min(place, this.matches.length - DRAWN));
  }

  #heightOf(from: number, to: number): number {
    let height = (to - from) * this.#lineHeight;
    for (const [place, measured] of this.#heights)
      if (place >= from && place < to) height += measured - this.#lineHeight;
    return height;
  }
}
