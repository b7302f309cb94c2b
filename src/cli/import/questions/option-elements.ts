// The options of a choice, and the rows and columns of a matrix.
import type { Item } from '../definition/items.js';
import { listedOptions, optionsOf, type Option } from '../definition/options.js';
import { answerOf } from '../expressions/answers.js';
import { ownAnswer } from '../expressions/lookup.js';
import { liveAttributes } from '../expressions/piped-text.js';
import { quietScope } from '../expressions/scope.js';
import {
  and,
  answered,
  comparison,
  literal,
  not,
  or,
  TRUE,
  type Term,
} from '../expressions/terms.js';
import { attempt, conditionOf, scopeFor } from '../expressions/translate.js';
import { element, type Element } from '../html/nodes.js';
import { disabledAttributes, shownAttributes } from './condition-attributes.js';

/** What a question's list is called in its properties, as in `rowsVisibleIf`. */
export type ListName = 'choices' | 'rows' | 'columns';

/** The question's condition for all its options wins over an option's own. */
function conditionFor(
  item: Item,
  option: Option,
  list: ListName,
  kind: 'Visible' | 'Enable',
  isUnasked?: (item: Item) => boolean,
): Term {
  const isSpecial = !option.part && (option.isOther || option.isExclusive);
  const sources = [
    { part: item.part, property: `${list}${kind}If` },
    { part: option.part, property: `${kind.toLowerCase()}If` },
  ].filter(({ part, property }) => part?.text(property));
  const [{ part, property } = {}] = sources;
  if (!part || isSpecial) return TRUE;
  const facts = { option: option.value };
  if (!isUnasked) return conditionOf(item, property!, part, facts) ?? TRUE;
  return attempt(part.text(property!), quietScope(item, { ...facts, isUnasked })) ?? TRUE;
}

function carriedIf(
  item: Item,
  { source, value }: Option,
  isUnasked?: (item: Item) => boolean,
): Term {
  const mode = item.part.text('choicesFromQuestionMode');
  if (!source) return TRUE;
  const original = optionsOf(source).find((option) => option.value === value)!;
  const isOffered = optionShownIf(source, original, 'choices', isUnasked);
  if (mode !== 'selected' && mode !== 'unselected') return isOffered;
  if (isUnasked?.(source)) return mode === 'selected' ? literal(false) : isOffered;
  const [answer, posted] = [answerOf(ownAnswer(source)), literal(String(value))];
  const isChosen =
    answer.kind === 'list' ? comparison(posted, 'in', answer) : comparison(answer, '==', posted);
  if (mode === 'unselected') return and(isOffered, not(isChosen));
  // "Other" is carried forward as its text, which has a value only while it is chosen.
  return original.isOther
    ? answered(answerOf({ ...ownAnswer(source), isComment: true }))
    : isChosen;
}

export const optionShownIf = (
  item: Item,
  option: Option,
  list: ListName,
  isUnasked?: (item: Item) => boolean,
): Term =>
  and(carriedIf(item, option, isUnasked), conditionFor(item, option, list, 'Visible', isUnasked));

/** For a question that is hidden while it has nothing to offer. */
export function hasOptionsIf(item: Item, isUnasked?: (item: Item) => boolean): Term {
  const { part } = item;
  const [byRows, byChoices] = [part.flag('hideIfRowsEmpty'), part.flag('hideIfChoicesEmpty')];
  if (byRows)
    return or(
      ...listedOptions(part, 'rows').map((row) => optionShownIf(item, row, 'rows', isUnasked)),
    );
  if (!byChoices || part.peek('choicesByUrl')) return TRUE;
  const options = optionsOf(item).filter(
    (it) => it.part || part.peek('choicesFromQuestion') || !(it.isOther || it.isExclusive),
  );
  return or(...options.map((option) => optionShownIf(item, option, 'choices', isUnasked)));
}

export function optionElement(item: Item, option: Option, list: ListName): Element {
  const { label = String(option.value), ...live } = liveAttributes(
    'label',
    option.label,
    scopeFor(item, option.part ?? item.part, 'text'),
  );
  const attributes = {
    value: String(option.value),
    ...live,
    ...shownAttributes(optionShownIf(item, option, list)),
    ...disabledAttributes(not(conditionFor(item, option, list, 'Enable'))),
  };
  return element('wf-option', attributes, [String(label)]);
}
