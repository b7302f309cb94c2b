import { formatNumber } from '../../locales/wording.js';
import { readField } from '../form/answers.js';
import { isRadio } from '../form/control-values.js';
import type { FieldAttributes } from '../form/given-data.js';
import { Field, type Control } from '../form/tree.js';
import { say } from '../form/wording.js';
import { MAX_RATING_POINTS, overLimit } from '../limits.js';
import { isBlank } from '../values.js';

export interface RatingAttributes extends FieldAttributes {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly minLabel?: string;
  readonly maxLabel?: string;
}

/**
 * A whole number from a short range. Its controls are a radio for each point or, where there is no
 * page, one hidden control that holds whatever was posted.
 */
export class Rating<Data extends RatingAttributes = RatingAttributes> extends Field<Data> {
  get #ends(): [min: number, max: number] {
    const { live, data } = this;
    const min = Number(live?.min ?? data.min ?? 1);
    const max = Number(live?.max ?? data.max ?? 5);
    if ((live?.min ?? live?.max) === undefined) return [min, max];
    // Live ends come from the user's answers, and must always leave a point to choose.
    const first = Number.isFinite(min) ? Math.ceil(min) : 1;
    const last = Number.isFinite(max) ? Math.floor(max) : 5;
    return [first, Math.min(Math.max(last, first), first + MAX_RATING_POINTS - 1)];
  }

  /** What is wrong with its range, in words for the author. */
  get mistake(): string | undefined {
    const [min, max] = this.#ends;
    const range = `goes from ${min} to ${max}`;
    if (![min, max].every(Number.isSafeInteger)) return `${range}. Use whole numbers.`;
    if (min > max) return `${range}. Make min the lower of the two.`;
    if (max - min < MAX_RATING_POINTS) return undefined;
    return `${range}. ${overLimit('The rating', `${MAX_RATING_POINTS} points`).message}.`;
  }

  /** The numbers that it offers. A range with a mistake offers none. */
  get points(): number[] {
    const [min, max] = this.#ends;
    return this.mistake ? [] : Array.from({ length: max - min + 1 }, (_, index) => min + index);
  }

  override emptyValue(): unknown {
    return this.data.disabled || this.controls[0]?.disabled ? undefined : null;
  }

  /** Text that is no point's gives `NaN`, so that `3.0` and `0x3` are refused as `9` is. */
  override readOwn(controls: readonly Control[]): number | null {
    const text = controls.find((it) => !isRadio(it) || it.checked)?.data.value;
    if (isBlank(text)) return null;
    return `${Number(text)}` === text ? Number(text) : NaN;
  }

  override ownRule(): string | undefined {
    const value = readField(this) as number | null | undefined;
    return value == null || this.points.includes(value) ? undefined : say(this, 'requiredChoice');
  }

  /** "4 out of 5" would mislead on a scale that starts anywhere but at 0 or 1. */
  override ownText(): string {
    const n = readField(this) as number;
    const [min, max] = this.#ends;
    return min === 0 || min === 1 ? say(this, 'outOf', { n, max }) : formatNumber(n, this.lang);
  }

  /** A point's number, and at an end of the scale that end's label too. */
  nameOf(point: number): string {
    const [min, max] = this.#ends;
    const label = formatNumber(point, this.lang);
    const message = (point === min && this.data.minLabel) || (point === max && this.data.maxLabel);
    return message ? say(this, 'labelled', { label, message }) : label;
  }
}
