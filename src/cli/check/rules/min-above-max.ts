import { compare, isMoment } from '../../../core/expression/operators.js';
import { isNative, typeOf } from '../form/fields.js';
import { ratingOf } from '../form/options.js';
import type { Tag } from '../markup/tag.js';
import type { Fault, Rule } from './rule.js';

function isAbove(min: string, max: string): boolean {
  if (isMoment(min) && isMoment(max)) return compare(min, max) > 0;
  return !!min.trim() && !!max.trim() && +min > +max;
}

function* inTag(tag: Tag): Iterable<Fault> {
  const type = typeOf(tag);
  for (const [lower, upper] of [
    ['min', 'max'],
    ['minlength', 'maxlength'],
  ]) {
    const [min, max] = [tag.attributes.get(lower), tag.attributes.get(upper)];
    // A time's range may pass midnight.
    const mayWrap = lower === 'min' && (!type || type === 'time') && min?.value.includes(':');
    if (!min || !max || mayWrap || !isAbove(min.value, max.value)) continue;
    yield {
      at: min,
      message: `${lower} is ${min.value}, which is above the ${upper} of ${max.value}. Swap them.`,
    };
  }
}

/** A rating has both ends even if it is given one. */
function* inRating(tag: Tag): Iterable<Fault> {
  const [min, max] = [tag.attributes.get('min'), tag.attributes.get('max')];
  const mistake = !(min && max) && !tag.mayHave('live-min', 'live-max') && ratingOf(tag)?.mistake;
  if (mistake && mistake.includes('Make min'))
    yield { at: (min ?? max)!, message: `The rating ${mistake}` };
}

export const minAboveMax: Rule = {
  name: 'min-above-max',
  severity: 'error',
  *find({ tags }) {
    for (const tag of tags) {
      if (tag.isKit || isNative(tag)) yield* inTag(tag);
      if (tag.name === 'wf-rating') yield* inRating(tag);
    }
  },
};
