// Tries a condition with every answer, where it reads just one question that has few.
import type { Item } from '../definition/items.js';
import { isOpenEnded, optionsOf } from '../definition/options.js';
import { quietScope } from './scope.js';
import { attempt } from './translate.js';

export interface Outcomes {
  question: Item;
  /** Each is undefined if it can't be told. */
  ifBlank: unknown;
  byOption: unknown[];
}

export function tryEachAnswer(source: string, item: Item): Outcomes | undefined {
  const [name, otherName] = new Set(source.match(/\{[^{}]+\}/g));
  if (!name || otherName) return undefined;
  const reads = new Set<Item>();
  attempt(name, quietScope(item, { reads }));
  const [question, other] = reads;
  const isWhole = question && name.replace(/^\{(panel|row)\./, '{') === `{${question.key}}`;
  if (!isWhole || other || !/^(radiogroup|dropdown|boolean|rating)$/.test(question.type))
    return undefined;
  if (isOpenEnded(question)) return undefined;
  const ofOption = source.replaceAll(name, '{item}');
  return {
    question,
    ifBlank: attempt(source, quietScope(item, { blank: question }))?.constant,
    byOption: optionsOf(question).map(
      ({ value }) => attempt(ofOption, quietScope(item, { option: value }))?.constant,
    ),
  };
}
