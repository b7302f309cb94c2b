import type { Rating } from '../../core/questions/rating.js';
import { create, setChildren } from '../../dom/drawing/nodes.js';

interface RatingLook {
  appearance: string;
  minLabel: string;
  maxLabel: string;
}

/** Once the points wrap, an end's words are no longer under it, and so need its number. */
const createEnd = (part: string, label: string, numbered: string): HTMLElement =>
  create(
    'div',
    { part },
    create('span', { class: 'plain' }, label),
    create('span', { class: 'numbered' }, numbered),
  );

/** What a rating draws around its points. */
export class RatingView {
  // The radios at the ends have these words in their names.
  readonly #ends = create('div', { class: 'ends note', 'aria-hidden': 'true' });
  readonly #scale = create(
    'div',
    {},
    create('div', { part: 'points' }, create('slot')),
    this.#ends,
  );
  readonly #frame = create('div', { class: 'frame' }, this.#scale);

  update(rating: Rating, { appearance, minLabel, maxLabel }: RatingLook): HTMLElement {
    const { points } = rating;
    const { style } = this.#frame;
    style.setProperty('--_count', `${points.length || 1}`);
    style.setProperty('--_half', `${Math.ceil(points.length / 2)}`);
    this.#scale.className = appearance;
    const end = (part: string, label: string, point: number | undefined): Node | undefined =>
      label && point !== undefined ? createEnd(part, label, rating.nameOf(point)) : undefined;
    setChildren(
      this.#ends,
      end('min-label', minLabel, points[0]),
      end('max-label', maxLabel, points.at(-1)),
    );
    return this.#frame;
  }
}
