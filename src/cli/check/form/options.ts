// The values that a field offers. Each function gives nothing where that isn't certain.
import { parseJson } from '../../../core/json.js';
import { Rating } from '../../../core/questions/rating.js';
import { isObject, toText } from '../../../core/values.js';
import { textOf } from '../../../server/html/elements.js';
import type { Tag } from '../markup/tag.js';
import { HOLE } from '../templates/part.js';
import { controlsOf, isCheckable, isDetails, partsOf, typeOf } from './fields.js';
import { mayBringElements } from './form.js';

export function allKnown<Item>(lists: (Item[] | undefined)[]): Item[] | undefined {
  return lists.includes(undefined) ? undefined : (lists as Item[][]).flat();
}

export const numberOf = (tag: Tag, name: string): number | undefined =>
  tag.get(name)?.trim() && isFinite(+tag.get(name)!) ? +tag.get(name)! : undefined;

export function ratingOf(tag: Tag): Rating | undefined {
  if (tag.isDecided('min') || tag.isDecided('max')) return undefined;
  return new Rating({ min: numberOf(tag, 'min'), max: numberOf(tag, 'max') });
}

function valueOfOption(option: Tag): string[] | undefined {
  if (option.isDecided('value')) return undefined;
  if (option.has('value')) return [option.get('value')!];
  const isKits = option.name === 'wf-option';
  if (isKits && option.isDecided('label')) return undefined;
  const label = isKits && option.get('label');
  if (label) return [label];
  const text = textOf(option.element);
  const isUnseen = (tag: Tag): boolean => tag.hasUnseenText || tag.isComponent;
  const isCertain = !text.includes(HOLE) && ![option, ...option.inside(isDetails)].some(isUnseen);
  return isCertain ? [text] : undefined;
}

function listedOptions(choice: Tag): string[] | undefined {
  if (choice.isDecided('options')) return undefined;
  const list = parseJson(choice.get('options') || '[]');
  if (!Array.isArray(list)) return undefined;
  return list.map((item) => toText(isObject(item) ? (item.value ?? item.label) : item));
}

/** The parser drops from a select whatever is no option, so the text has to tell of a component. */
const hasOnlyOptions = (select: Tag, text: string): boolean =>
  !/<(?!\/?(select|option|optgroup|template|hr)[\s/>]|!--)/i.test(
    text.slice(select.start, select.end),
  );

function valuesOfPart(tag: Tag, text: string): string[] | undefined {
  if (/^(wf-)?option$/.test(tag.name)) return valueOfOption(tag);
  if (tag.name === 'select' && !hasOnlyOptions(tag, text)) return undefined;
  if (tag.name !== 'input') return tag.isComponent && tag.mayHave('value') ? undefined : [];
  if (!typeOf(tag) || (isCheckable(tag) && tag.isDecided('value'))) return undefined;
  return isCheckable(tag) ? [tag.get('value') ?? 'on'] : [];
}

/** Of a choice, a matrix, a ranking, a select, or one radio or checkbox. */
export function optionsOf(tag: Tag, text: string): unknown[] | undefined {
  if (tag.name === 'wf-rating')
    return tag.mayHave('live-min', 'live-max') ? undefined : ratingOf(tag)?.points;
  if (tag.name === 'wf-input' && !controlsOf(tag).length)
    return isCheckable(tag) && !tag.isDecided('value') ? [tag.get('value') ?? 'on'] : undefined;
  const parts = [tag, ...partsOf(tag)];
  const isInOption = (part: Tag): boolean =>
    !!part.around((it) => it.name === 'wf-option' && it.start > tag.start);
  const isFilledUnseen = (part: Tag): boolean =>
    !/^(wf-option|wf-row|option)$/.test(part.name) && mayBringElements(part) && !isInOption(part);
  const isChoice = tag.name === 'wf-choice';
  if ((isChoice && tag.mayHave('src')) || parts.some(isFilledUnseen)) return undefined;
  const listed = isChoice ? listedOptions(tag) : [];
  const values = allKnown([listed, ...parts.map((part) => valuesOfPart(part, text))]);
  // With none but a prompt, it is waiting for a script.
  return values?.some(Boolean) ? values : undefined;
}
