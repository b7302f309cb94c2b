import { Rating } from '../../core/questions/rating.js';
import { isBlank } from '../../core/values.js';
import { keepOwn, ownChildren } from '../../dom/controls/added-nodes.js';
import { hearVueBlank } from '../../dom/controls/vue-blanks.js';
import { report } from '../../dom/page/console.js';
import { forget, model, prepare } from '../../dom/page/element-private-side.js';
import { formOf } from '../../dom/page/page-form.js';
import { absorbValue, notes } from '../shared/field-element.js';
import { oneOf, property } from '../shared/property.js';
import { content, QuestionElement, questionStyles } from '../shared/question-element.js';
import { mirrorArrows } from '../shared/radios.js';
import { Point } from './points.js';
import { styles } from './styles.js';
import { RatingView } from './view.js';

/**
 * A whole number from a short range, over native radios: a row of numbers, or stars.
 *
 * @tag wf-rating
 * @slot label - The question, with markup. It wins over the attribute.
 * @slot hint - The hint, with markup. It wins over the attribute.
 * @csspart label - The question.
 * @csspart hint - The hint.
 * @csspart points - Holds the numbers or the stars, each a `<label>` child of the rating.
 * @csspart min-label - The words at the low end.
 * @csspart max-label - The words at the high end.
 * @csspart error - The error.
 * @csspart mark - The tick on a valid answer.
 * @cssprop --wf-star - The colour of a filled star; the accent by default.
 * @cssstate valid - It has been judged and has passed.
 * @cssstate invalid - It shows an error.
 * @cssstate disabled - Its `disabled-if` holds.
 * @cssstate busy - Its `validator` or `remote` is running.
 */
export class WfRating extends QuestionElement {
  /** @internal */
  static override styles = [...questionStyles, styles];

  /** The lowest number; 1 by default. */
  @property({ type: Number, fallback: 1 }) min!: number;
  /** The highest number; 5 by default. */
  @property({ type: Number, fallback: 5 }) max!: number;
  /** What the lowest number means, such as "Not at all likely". */
  @property({ attribute: 'min-label' }) minLabel!: string;
  /** What the highest number means. */
  @property({ attribute: 'max-label' }) maxLabel!: string;
  /** `scale` (default) or `stars`. */
  @property({ fallback: 'scale' }) appearance!: 'scale' | 'stars';
  /** The number that it starts with and is reset to. */
  @property({ attribute: 'value', type: Number }) defaultValue: number | undefined;

  /** @internal */
  readonly [model]: Rating = new Rating(this);

  #points: Point[] | undefined;
  /** A value that no point offers yet, or any longer. */
  #held: number | null | undefined;
  #view: RatingView | undefined;

  constructor() {
    super();
    hearVueBlank(this);
    this.addEventListener('input', () => this[forget](), true);
    this.addEventListener('keydown', (event) => mirrorArrows(event, this[model]));
  }

  /** The chosen number, or `null`. Setting fires no event. */
  get value(): number | null {
    if (this.isConnected) formOf(this[model])?.sync();
    if (this.#points) return this.#chosen;
    return this.#held === undefined ? (this.defaultValue ?? null) : this.#held;
  }
  set value(value: unknown) {
    this.#held = isBlank(value) || value === false ? null : Number(value);
    this.#applyHeld();
    absorbValue(this[model]);
  }

  get #chosen(): number | null {
    return this.#points?.find(({ input }) => input.checked)?.value ?? null;
  }

  /** @internal */
  [forget](): void {
    this.#held = undefined;
  }

  /** @internal */
  [prepare](): void {
    const rating = this[model];
    const { mistake } = rating;
    if (mistake) report(this, mistake);
    if (!this.name) report(this, 'needs a name, or its radios are no group and post nothing.');
    const hasStars = oneOf(this, 'appearance', ['scale', 'stars']) === 'stars';
    if (!this.#points) this.#takeOverClone();
    const before = this.#points ?? [];
    const chosen = this.#chosen;
    const points = (this.#points = rating.points.map(
      (value) => before.find((point) => point.value === value) ?? new Point(value),
    ));
    // A filled star can't stand for 0, so 0 and below stay numbers.
    for (const point of points)
      point.update(rating, hasStars && point.value > 0, point.value === this.defaultValue);
    keepOwn(this, [...points.map(({ label }) => label), ...this[notes].nodes]);
    // Keeps the answer if its point has gone, and ahead of a default that has come into range.
    if (chosen !== null) this.#held ??= chosen;
    this.#applyHeld();
    // A live limit changes the points between scans.
    if (points.length !== before.length || points[0] !== before[0]) formOf(rating)?.invalidate();
    this.requestUpdate();
  }

  /** @internal */
  protected [content](): HTMLElement[] {
    return [(this.#view ??= new RatingView()).update(this[model], this)];
  }

  /** A clone of this element brings its radios along, with what had been chosen. */
  #takeOverClone(): void {
    const inputs = ownChildren(this).flatMap((child) => child.querySelector('input') ?? []);
    const chosen = inputs.find(({ checked }) => checked);
    if (inputs.length && this.#held === undefined) this.#held = chosen ? +chosen.value : null;
  }

  #applyHeld(): void {
    const held = this.#held;
    if (held === undefined || !this.#points) return;
    for (const { input, value } of this.#points)
      if (input.checked !== (value === held)) input.checked = value === held;
    if (held === this.#chosen) this.#held = undefined;
  }
}
