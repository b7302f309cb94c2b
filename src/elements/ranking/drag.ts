import { listen } from '../../dom/page/events.js';
import { glide } from './arranging.js';
import { scrollNearEdges } from './edge-scrolling.js';
import type { Item } from './item.js';

/** How far, in pixels, a pointer may drift before a press becomes a drag. */
const STEADY = 4;

/** @sealed */
interface DragListener {
  /** The item would now land in this place. */
  preview(to: number): void;
  drop(to: number): void;
  /** It is over, dropped or not. */
  end(): void;
}

/** One press on an item, and the drag that it may become. No node is moved until the drop. */
export class Drag {
  readonly #items: Item[];
  readonly #from: number;
  readonly #listener: DragListener;
  readonly #element: HTMLElement;
  readonly #list: HTMLElement;
  readonly #following = new AbortController();
  /** How far below its top the item is held. */
  readonly #grip: number;
  #pointerY: number;
  /** None until the pointer has moved. */
  #to: number | undefined;

  constructor(press: PointerEvent, items: Item[], from: number, listener: DragListener) {
    this.#items = items;
    this.#from = from;
    this.#listener = listener;
    this.#element = items[from]!.element;
    this.#list = this.#element.parentElement!;
    this.#pointerY = press.clientY;
    this.#grip = this.#pointerInList - this.#element.offsetTop;

    const { signal } = this.#following;
    const onPointer = (event: PointerEvent): void => {
      if (event.pointerId !== press.pointerId) return;
      this.#pointerY = event.clientY;
      if (event.type === 'pointercancel') this.cancel();
      else if (event.type === 'pointerup') this.#finish(true);
      else if (this.isUnderWay) this.#follow();
      else if (Math.abs(event.clientY - press.clientY) > STEADY) this.#start(event);
    };
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || !this.isUnderWay) return;
      // Or it would close a dialog around the form too.
      event.preventDefault();
      event.stopPropagation();
      this.cancel();
    };
    listen(window, 'pointermove pointerup pointercancel', onPointer, signal, true);
    listen(window, 'keydown', onKey, signal, true);
    // After either, the button's release may never be heard.
    listen(window, 'blur contextmenu', (event) => this.#interrupt(event, press), signal);
  }

  get isUnderWay(): boolean {
    return this.#to !== undefined;
  }

  /** In the list's own pixels, which a transform around it may scale. */
  get #pointerInList(): number {
    const { top, height } = this.#list.getBoundingClientRect();
    return ((this.#pointerY - top) * this.#list.offsetHeight) / (height || 1);
  }

  cancel(): void {
    this.#finish(false);
  }

  #interrupt(event: Event, { pointerType }: PointerEvent): void {
    // A finger that rests on the handle asks for no menu.
    if (event.type === 'contextmenu' && pointerType !== 'mouse') event.preventDefault();
    else this.cancel();
  }

  #start({ pointerId, isTrusted }: PointerEvent): void {
    if (isTrusted) this.#element.setPointerCapture(pointerId);
    this.#element.part.add('dragged');
    let last = performance.now();
    // Each frame, since the page may scroll under a pointer that is still.
    const onFrame = (): void => {
      if (!this.isUnderWay) return;
      const now = performance.now();
      scrollNearEdges(this.#list, this.#pointerY, now - last);
      last = now;
      this.#follow();
      requestAnimationFrame(onFrame);
    };
    this.#follow();
    requestAnimationFrame(onFrame);
  }

  #follow(): void {
    const from = this.#from;
    const elements = this.#items.map(({ element }) => element);
    const { offsetTop: home, offsetHeight: height } = this.#element;
    const last = elements.at(-1)!;
    // Beyond the list's ends it would make the page longer.
    const lowest = last.offsetTop + last.offsetHeight - height;
    const top = Math.max(0, Math.min(this.#pointerInList - this.#grip, lowest));
    // It has passed a neighbour once its leading edge is beyond that one's middle.
    const to = elements.filter(({ offsetTop, offsetHeight }, index) => {
      const edge = index < from ? top : top + height;
      return index !== from && offsetTop + offsetHeight / 2 < edge;
    }).length;
    this.#element.style.translate = `0 ${top - home}px`;
    if (to === this.#to) return;

    this.#to = to;
    const room = height + (parseFloat(getComputedStyle(this.#list).rowGap) || 0);
    elements.forEach(({ style }, index) => {
      if (index === from) return;
      const isPassed = index < from ? index >= to : index <= to;
      style.translate = isPassed ? `0 ${index < from ? room : -room}px` : '';
    });
    this.#listener.preview(to);
  }

  #finish(isDropped: boolean): void {
    const to = this.#to;
    this.#following.abort();
    if (to === undefined) return;
    this.#to = undefined;
    glide(this.#items, () => {
      this.#element.part.remove('dragged');
      if (isDropped) this.#listener.drop(to);
    });
    this.#listener.end();
  }
}
