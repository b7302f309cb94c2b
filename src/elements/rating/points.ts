import type { Rating } from '../../core/questions/rating.js';
import { createOwn, passOn, setAttribute, setText } from '../../dom/controls/added-nodes.js';
import { setDisabled } from '../../dom/controls/disabling.js';
import { setAttributes, setChildren } from '../../dom/drawing/nodes.js';
import { formatNumber } from '../../locales/wording.js';

const SVG = 'http://www.w3.org/2000/svg';

/** A drawing is printed and keeps its shape in forced colours, where a background does neither. */
function createStar(): SVGElement {
  const star = document.createElementNS(SVG, 'svg');
  const d = 'M12 2.5l2.9 6.1 6.6.9-4.8 4.6 1.2 6.6-5.9-3.2-5.9 3.2 1.2-6.6-4.8-4.6 6.6-.9z';
  star.append(setAttributes(document.createElementNS(SVG, 'path'), { d }));
  return setAttributes(star, { viewBox: '0 0 24 24', 'aria-hidden': 'true' });
}

/** One number of a rating: a radio in a label, which shows that number or a star. */
export class Point {
  readonly label = createOwn('label');
  readonly input = createOwn('input');
  readonly #number = createOwn('span');
  #star: SVGElement | undefined;

  constructor(readonly value: number) {
    setAttributes(this.input, { type: 'radio', value });
  }

  update(rating: Rating, isStar: boolean, isDefault: boolean): void {
    const { input, value } = this;
    const { name, required, disabled } = rating.data;
    setAttribute(input, 'name', name || null);
    setAttribute(input, 'checked', isDefault);
    passOn(input, 'aria-label', rating.nameOf(value));
    passOn(input, 'required', required);
    setDisabled(input, !!disabled);
    setText(this.#number, formatNumber(value, rating.lang));
    setChildren(this.label, input, isStar ? (this.#star ??= createStar()) : this.#number);
  }
}
