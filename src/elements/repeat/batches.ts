import { create, setChildren } from '../../dom/drawing/nodes.js';

/** So many rows stand straight in the repeat, where a page's grid can place them. */
const LOOSE_ROWS = 100;
const BATCH_SIZE = 30;

/**
 * Holds the later frames of a long list in batches. At each key the browser lays out and paints
 * the siblings of all around the field, and passes over a batch as one.
 */
export class Batches {
  /** A frame never moves to another, as it would lose the focus. */
  readonly #batchOf = new WeakMap<HTMLElement, HTMLElement | undefined>();

  /** Gives what to draw for these frames, in their order. */
  arrange(frames: HTMLElement[]): HTMLElement[] {
    const drawn = new Map<HTMLElement, HTMLElement[]>();
    let last: HTMLElement | undefined;
    frames.forEach((frame, index) => {
      if (!this.#batchOf.has(frame)) {
        const hasRoom = last ? drawn.get(last)!.length < BATCH_SIZE : index < LOOSE_ROWS;
        this.#batchOf.set(frame, hasRoom ? last : create('div', { class: 'batch' }));
      }
      last = this.#batchOf.get(frame);
      const holder = last ?? frame;
      if (!drawn.has(holder)) drawn.set(holder, []);
      drawn.get(holder)!.push(frame);
    });
    return [...drawn].map(([holder, held]) =>
      holder === held[0] ? holder : setChildren(holder, ...held),
    );
  }
}
