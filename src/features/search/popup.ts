import { listen } from '../../dom/page/events.js';
import { ancestorsOf } from '../../dom/page/traversal.js';

/** In pixels: the space kept from the box and from the screen's edge, and the room a list needs. */
const GAP = 6;
const ENOUGH_ROOM = 200;
/** The box is watched for this many frames after it has last moved, as an animation tells nobody. */
const STILL_FRAMES = 3;

/** Shows an element in the top layer, where nothing clips it, and keeps it beside its anchor. */
export class Popup {
  readonly #element: HTMLElement;
  readonly #anchor: HTMLElement;
  readonly #dismiss: () => void;
  #showing: AbortController | undefined;
  #placedAt = '';
  #framesLeft = 0;

  /** `dismiss` is told of a press elsewhere, and of the anchor's going. */
  constructor(element: HTMLElement, anchor: HTMLElement, dismiss: () => void) {
    this.#element = element;
    this.#anchor = anchor;
    this.#dismiss = dismiss;
    element.popover = 'manual';
  }

  get isOpen(): boolean {
    return !!this.#showing;
  }

  open(): void {
    const element = this.#element;
    const anchor = this.#anchor;
    if (this.isOpen || !anchor.isConnected) return;
    const { signal } = (this.#showing = new AbortController());
    // `Canvas` would be white on a page that is dark but doesn't say so.
    const { color } = getComputedStyle(anchor);
    element.style.backgroundColor = `lch(from ${color} clamp(12, (55 - l) * 999, 100) 0 0 / 1)`;
    element.style.visibility = this.#placedAt = '';
    this.#place();
    element.showPopover();

    const follow = (): void => this.#follow();
    const around = ancestorsOf(anchor);
    const sizes = new ResizeObserver(follow);
    for (const outer of around) sizes.observe(outer);
    for (const target of [...around, window, visualViewport!])
      listen(target, 'scroll resize', follow, signal);
    const sight = new IntersectionObserver((entries) => {
      element.style.visibility = entries.at(-1)!.isIntersecting ? '' : 'hidden';
    });
    sight.observe(anchor);
    // On a phone, a tap on the page's text doesn't take the focus.
    const press = (event: Event): unknown =>
      event.composedPath().includes(anchor.parentNode!) || this.#dismiss();
    listen(around.at(-1)!, 'pointerdown', press, signal, true);
    signal.addEventListener('abort', () => {
      sizes.disconnect();
      sight.disconnect();
    });
  }

  close(): void {
    this.#showing?.abort();
    this.#showing = undefined;
    if (this.#element.matches(':popover-open')) this.#element.hidePopover();
  }

  #follow(): void {
    const step = (): void => {
      this.#framesLeft = this.isOpen ? this.#framesLeft - 1 : 0;
      if (this.isOpen && this.#place()) this.#framesLeft = STILL_FRAMES;
      if (this.#framesLeft) requestAnimationFrame(step);
    };
    if (!this.#anchor.checkVisibility()) return this.#dismiss();
    if (!this.#framesLeft) requestAnimationFrame(step);
    this.#framesLeft = STILL_FRAMES;
  }

  /** Gives whether it has moved. */
  #place(): boolean {
    const { left, top, bottom, width } = this.#anchor.getBoundingClientRect();
    // A phone's keyboard covers part of the window.
    const { offsetTop, height } = visualViewport!;
    const below = offsetTop + height - bottom - 2 * GAP;
    const above = top - offsetTop - 2 * GAP;
    const isAbove = below < ENOUGH_ROOM && above > below;
    const wide = `min(max(${width}px, 12em), 100%)`;
    const place = {
      left: `min(${left}px, 100% - ${wide})`,
      width: wide,
      top: `${isAbove ? top - GAP : bottom + GAP}px`,
      translate: isAbove ? '0 -100%' : '',
      maxHeight: `min(19em, ${isAbove ? above : below}px)`,
    };
    const before = this.#placedAt;
    this.#placedAt = Object.values(place).join();
    Object.assign(this.#element.style, place);
    return this.#placedAt !== before;
  }
}
