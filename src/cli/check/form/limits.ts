import type { Tag } from '../markup/tag.js';
import { typeOf } from './fields.js';
import { numberOf } from './options.js';

/** The least and the most that a number's field lets through. */
export function rangeOf(tag: Tag): [min: number, max: number] {
  const isLive = [tag, tag.parent!].some((it) => it.mayHave('live-min', 'live-max'));
  if (typeOf(tag) !== 'number' || isLive || tag.mayHave('readonly')) return [-Infinity, Infinity];
  return [numberOf(tag, 'min') ?? -Infinity, numberOf(tag, 'max') ?? Infinity];
}
