import { MAX_RATING_POINTS } from '../../../core/limits.js';
import { optionsOf } from '../definition/options.js';
import { element, type Element } from '../html/nodes.js';
import { choiceField } from './choice.js';
import { chosenBy, defaultOf } from './defaults.js';
import type { Rules } from './rules.js';

/** A rating takes whole numbers in a row. Any other scale is a choice. */
export function ratingField(rules: Rules): Element {
  const { item } = rules;
  const { part } = item;
  const options = optionsOf(item);
  const min = Number(options[0]?.value);
  const isPlain = options.every(
    ({ value, label, part }, index) =>
      Number(value) === min + index &&
      label === String(value) &&
      !part?.peek('visibleIf') &&
      !part?.peek('enableIf'),
  );
  const [minLabel, maxLabel] = [
    part.wording('minRateDescription'),
    part.wording('maxRateDescription'),
  ];
  const isStars = part.text('rateType') === 'stars';

  if (!isPlain || !Number.isInteger(min) || options.length > MAX_RATING_POINTS) {
    const choice = choiceField(rules, () => []);
    const ends = [
      minLabel && `${options[0]?.label}: ${minLabel}`,
      maxLabel && `${options.at(-1)?.label}: ${maxLabel}`,
    ];
    choice.attributes.hint = ends.filter(Boolean).join(', ') || undefined;
    return choice;
  }
  const { fixed, live } = defaultOf(item);
  const max = min + options.length - 1;
  return element('wf-rating', {
    min: min !== 1 && min,
    max: max !== 5 && max,
    'min-label': minLabel || undefined,
    'max-label': maxLabel || undefined,
    appearance: isStars && 'stars',
    value: chosenBy(fixed, item)[0],
    'live-value': live,
  });
}
