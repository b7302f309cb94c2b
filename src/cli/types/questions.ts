// What each type of question gives.
import { parseExpression } from '../../core/expression/parse.js';
import { Rating } from '../../core/questions/rating.js';
import { isBlank } from '../../core/values.js';
import type { ElementData, ElementPart, Part } from '../../server/markup/parts.js';
import { hasOpenList } from '../../server/markup/unchecked.js';
import type { Reading } from './source.js';
import { FILE, listOf, NULL, NUMBER, oneOf, STRING, union, type Type } from './type.js';

/** A longer scale reads better as `number`. */
const MOST_POINTS = 11;

interface Option {
  value: string;
  isDisabled: boolean;
  /** It is on the path whenever its question is. */
  isSure: boolean;
}

/** The author's own radios and checkboxes in a choice are its options. */
export const isOptionOf = (choice: ElementData, part: Part): boolean =>
  part.kind === 'control' &&
  choice.localName === 'wf-choice' &&
  /checkbox|radio/.test(part.type) &&
  !!choice.name &&
  (!part.name || part.name === choice.name);

function optionsOf({ data: question, children }: ElementPart): Option[] {
  function find(part: Part, isSure: boolean): Option[] {
    if (part.kind === 'control') {
      const option = { value: part.defaultValue, isDisabled: part.disabled };
      return isOptionOf(question, part) ? [{ ...option, isSure: isSure && !part.disabled }] : [];
    }
    const { localName, value = '', disabled, showIf, disabledIf } = part.data;
    const stays = isSure && !showIf && !disabledIf;
    if (localName === 'wf-option')
      return [{ value, isDisabled: !!disabled, isSure: stays && !disabled }];
    return localName === 'wf-group' ? part.children.flatMap((it) => find(it, stays)) : [];
  }
  return children.flatMap((part) => find(part, true));
}

const valuesOf = (options: Option[]): string[] =>
  options.flatMap(({ value, isDisabled }) => (isDisabled ? [] : value));

function readChoice(part: ElementPart): Reading {
  const { multiple, required, appearance } = part.data;
  const all = optionsOf(part);
  const isSelect = appearance === 'select' && !multiple;
  const options = isSelect && all[0]?.value === '' ? all.slice(1) : all;
  const values = valuesOf(options);
  const isOpen = hasOpenList(part);
  const item = isOpen ? STRING : oneOf(isSelect ? values.filter(Boolean) : values);
  if (multiple) {
    // Options that come later may have any values.
    const boxValues = [...all.map(({ value }) => value), ...(isOpen ? ['a', 'b'] : [])];
    return { way: 'checkbox', item, isMultiple: true, boxValues };
  }
  // With all of its options off the path, nothing is asked.
  const isAsked = options.some(({ isSure }) => isSure) || (isOpen && !options.length);
  // Only a radio gives its blank value. Elsewhere that is `null`, and still an answer.
  const mayGiveNull = (isSelect || appearance === 'search') && values.some(isBlank);
  const isRequired = !!required && isAsked;
  return { way: 'radio', item: union(item, mayGiveNull ? NULL : []), blank: NULL, isRequired };
}

function readRating({ data }: ElementPart): Reading {
  const { points } = new Rating(data);
  const isListed = !data.liveMin && !data.liveMax && points.length <= MOST_POINTS;
  const isRequired = !!data.required && points.length > 0;
  return { way: 'whole', item: isListed ? oneOf(points) : NUMBER, blank: NULL, isRequired };
}

function readFile({ data }: ElementPart): Reading {
  const item = data.upload ? STRING : FILE;
  if (data.multiple) return whole(listOf(item));
  return { way: 'whole', item, blank: NULL, isRequired: !!data.required };
}

const whole = (item: Type): Reading => ({ way: 'whole', item });

export const QUESTIONS: Record<string, ((part: ElementPart) => Reading) | undefined> = {
  'wf-choice': readChoice,
  'wf-rating': readRating,
  'wf-file': readFile,
  'wf-date': ({ data }) => whole(data.name.endsWith('[]') ? listOf(STRING) : STRING),
  'wf-ranking': (part) => whole(listOf(oneOf(valuesOf(optionsOf(part)).filter(Boolean)))),
  'wf-matrix': () => ({ way: 'matrix', item: [] }),
  'wf-output': ({ data }) => ({
    way: 'output',
    item: [],
    expression: parseExpression(data.expression || 'null').syntax,
  }),
};

export interface Columns {
  /** Of a row that isn't required. */
  reading: Reading;
  /** One of them is on the path whenever the matrix is. Without that, a row may be absent. */
  hasSure: boolean;
}

export function columnsOf(matrix: ElementPart): Columns {
  const options = optionsOf(matrix);
  const item = oneOf(valuesOf(options));
  const reading: Reading = matrix.data.multiple
    ? { way: 'checkbox', item }
    : { way: 'radio', item, blank: NULL };
  return { reading, hasSure: options.some(({ isSure }) => isSure) };
}
