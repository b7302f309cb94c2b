// A question's answer as a term.
import { nameInExpression, withoutNesting } from '../definition/field-names.js';
import {
  CHOICES,
  isAlwaysShown,
  lineageOf,
  mayBeDisabled,
  REPEATS,
  type Item,
} from '../definition/items.js';
import {
  isLoneCheckbox,
  isOpenEnded,
  listedOptions,
  optionsOf,
  takesSeveral,
} from '../definition/options.js';
import { inputTypeOf } from '../definition/input-type.js';
import type { Found } from './lookup.js';
import { asRead } from './loose.js';
import { Untranslatable } from './parse.js';
import {
  answered,
  atom,
  call,
  choose,
  literal,
  otherwise,
  type Case,
  type Kind,
  type Term,
} from './terms.js';

/** SurveyJS converts a single answer as it reads it, and leaves those in a list as they are. */
function casesOf(items: Item[], isInList: boolean): { cases?: Case[] } {
  if (items.some(isOpenEnded)) return {};
  const cases = items.flatMap(optionsOf).map(({ value }) => ({
    theirs: isInList ? value : asRead(value),
    ours: String(value),
  }));
  return { cases };
}

function chosen(code: string, items: Item[], isList: boolean): Term {
  const facts = casesOf(items, isList);
  if (isList) return atom(code, 'list', { ...facts, isOrdered: items[0].type === 'ranking' });
  const isNumber = facts.cases?.every(({ theirs }) => typeof theirs === 'number');
  // A rating's points are in order, so `score > 6` is plainer than a list of them.
  return isNumber && items[0].type === 'rating'
    ? atom(code, 'number')
    : atom(code, isNumber ? 'number' : 'text', facts);
}

function kindOfText(item: Item): Kind {
  const type = inputTypeOf(item);
  if (type === 'number' || type === 'range') return 'number';
  return /date|time|month|week/.test(type) ? 'date' : 'text';
}

function wholeAnswer(code: string, items: Item[]): Term {
  const [item] = items;
  const { type, part } = item;
  if (isLoneCheckbox(item)) {
    const startsBlank = part.peek('defaultValue') === undefined;
    const isFilled = !startsBlank && isAlwaysShown(item) && !lineageOf(item).some(mayBeDisabled);
    return atom(code, 'boolean', { startsBlank, isFilled });
  }
  if (CHOICES.has(type) || type === 'boolean' || type === 'rating')
    return chosen(code, items, takesSeveral(item));
  if (type === 'text' || type === 'slider') return atom(code, kindOfText(item));
  return atom(code, type === 'comment' ? 'text' : 'object');
}

export function answerOf({ items, path, rest, isComment }: Found): Term {
  const [item] = items;
  if (isComment)
    return atom(nameInExpression([...path.slice(0, -1), `${path.at(-1)}-Comment`]), 'text');
  if (item.isStandIn) return atom(nameInExpression([...path, ...rest]), 'unknown');
  const whole = wholeAnswer(nameInExpression(path), items);
  const key = rest.join('.');
  if (!key) return whole;

  if (item.type === 'matrix') {
    const rows = listedOptions(item.part, 'rows').map(({ value }) => String(value));
    const row = rows.find((name) => name.toLowerCase() === key.toLowerCase());
    if (row)
      return chosen(nameInExpression([...path, withoutNesting(row)]), items, takesSeveral(item));
  } else if (key === 'length') {
    if (whole.kind === 'list' || item.type === 'file')
      return call('count', [whole], 'number', true);
    const length = atom(`${whole.code}.length`, 'number');
    // A matrix has no value in SurveyJS until one of its rows has.
    if (item.type === 'matrixdynamic') return choose(answered(whole), length, literal(0));
    const isThere = REPEATS.has(item.type) && isAlwaysShown(item);
    return isThere ? { ...length, isFilled: true } : otherwise(length, literal(0));
  } else if (whole.kind === 'list' && /^\d+$/.test(key))
    return chosen(`${whole.code}[${key}]`, items, false);
  throw new Untranslatable(`"${item.key}" has no part "${key}".`);
}
