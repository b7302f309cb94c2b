// When a page, a panel or a question shows, and when it is disabled.
import {
  CONTAINERS,
  descendantsOf,
  isHiddenItself,
  isKnown,
  isPrefilled,
  isWithin,
  lineageOf,
  COMPUTED,
  type Item,
} from '../definition/items.js';
import { readOption } from '../definition/options.js';
import type { Part } from '../definition/part.js';
import { tryEachAnswer } from '../expressions/each-answer.js';
import { quietScope } from '../expressions/scope.js';
import { and, literal, not, or, TRUE, type Term } from '../expressions/terms.js';
import { attempt, isWithinLimits, scopeFor } from '../expressions/translate.js';
import { canBeReadOnly } from '../questions/field.js';
import { hasOptionsIf, optionShownIf } from '../questions/option-elements.js';
import { skipsIf } from './triggers.js';

type IsUnasked = (item: Item) => boolean;

/** With one of these, even a user who goes in order can answer first and be ruled out afterwards. */
const laterAnswer = (item: Item, reads: Set<Item>): Item | undefined =>
  [...reads].find((it) => it.order > item.order && !isWithin(it, item) && !COMPUTED.has(it.type));

/** SurveyJS goes on reading an answer that has been hidden, unless it is told to clear it at once. */
function warnOfLateHiding(item: Item): void {
  const source = item.part.text('visibleIf');
  const read = source && [item, ...descendantsOf(item)].find(({ isRead }) => isRead);
  if (!read || /^onHidden/.test(String(lineageOf(item).at(-1)!.part.peek('clearInvisibleValues'))))
    return;
  const reads = new Set<Item>();
  const isUnasked = ({ order }: Item): boolean => order >= item.order;
  const onArrival = attempt(source, quietScope(item, { reads, isUnasked }));
  const later = laterAnswer(item, reads);
  if (later && onArrival && onArrival.constant !== false)
    item.part.report(
      'visibleIf',
      `"${read.name}" is blank once "${later.name}" hides it, where SurveyJS goes on reading it.`,
    );
}

/** What a condition hides or disables has no answer here, so it is read as it is on arrival. */
function conditionOn(
  item: Item,
  source: string,
  part: Part,
  property: string,
  reads = new Set<Item>(),
): Term | undefined {
  if (!source) return undefined;
  const isUnasked = (other: Item): boolean => isWithin(other, item);
  const term = attempt(source, scopeFor(item, part, property, { reads, isUnasked }));
  const inner = [...reads].find((read) => isUnasked(read) && !COMPUTED.has(read.type));
  if (inner)
    part.report(property, `It can't follow "${inner.name}", which it decides on itself: ${source}`);
  return term;
}

/** With `isUnasked`, it is for the sake of something around the item, and nothing is reported. */
function ownCondition(item: Item, isUnasked?: IsUnasked): Term {
  const read = (source: string, part: Part, property: string): Term =>
    (source && isUnasked
      ? attempt(source, quietScope(item, { isUnasked }))
      : conditionOn(item, source, part, property)) ?? TRUE;
  const { part, triggers } = item;
  part.skip('visible');
  if (item.type === 'row') return optionShownIf(item.parent!, readOption(part), 'rows', isUnasked);
  const byTriggers = triggers.map((trigger) =>
    trigger.type === 'skip'
      ? not(skipsIf(trigger, item, lineageOf(item).at(-1)!, isUnasked))
      : read(trigger.expression, trigger.part, 'expression'),
  );
  const own = isHiddenItself(item)
    ? literal(false)
    : read(part.text('visibleIf'), part, 'visibleIf');
  return and(own, hasOptionsIf(item, isUnasked), ...byTriggers);
}

function hasContentIf({ children }: Item, isUnasked: IsUnasked): Term {
  const conditions: Term[] = [];
  for (const child of children.filter(isKnown)) {
    const inner = CONTAINERS.has(child.type) ? hasContentIf(child, isUnasked) : TRUE;
    const condition = and(ownCondition(child, isUnasked), inner);
    if (condition.constant === true) return TRUE;
    conditions.push(condition);
  }
  return or(...conditions);
}

/** What is hidden has no answer here, so a reset that comes only while it is hidden adds nothing. */
function skipNeedlessReset(item: Item): void {
  const [reset, visible] = ['resetValueIf', 'visibleIf'].map((name) => item.part.peek(name));
  if (typeof reset !== 'string' || typeof visible !== 'string') return;
  const outcomes = tryEachAnswer(`(${reset}) and (${visible})`, item);
  if (outcomes && [outcomes.ifBlank, ...outcomes.byOption].every((holds) => holds === false))
    item.part.skip('resetValueIf');
}

/** SurveyJS hides a page or a panel in which nothing shows. */
export function shownIf(item: Item): Term {
  const { part, type } = item;
  skipNeedlessReset(item);
  warnOfLateHiding(item);
  const own = ownCondition(item);
  const isSeen =
    type === 'page' || (type === 'panel' && !!(part.peek('title') ?? part.peek('description')));
  const whole = isSeen
    ? and(
        own,
        hasContentIf(item, (other) => isWithin(other, item)),
      )
    : own;
  if (whole.constant === false && own.constant !== false)
    part.note('It is hidden, as nothing in it shows.');
  if (isWithinLimits(whole)) return whole;
  part.report('', 'It shows even while nothing in it does, as that condition would be too long.');
  return isWithinLimits(own) ? own : TRUE;
}

/** `enableIf` wins over `readOnly`. */
export function disabledIf(item: Item): Term {
  const { part } = item;
  const isReadOnly = literal(!!part.flag('readOnly'));
  const reads = new Set<Item>();
  const enabled = conditionOn(item, part.text('enableIf'), part, 'enableIf', reads);
  const later = laterAnswer(item, reads);
  if (enabled && later)
    part.report(
      'enableIf',
      `Its answer leaves the data once "${later.name}" disables it, where SurveyJS keeps it.`,
    );
  const disabled = enabled ? not(enabled) : isReadOnly;
  const keepsAnswer = disabled.constant === false || (disabled.constant && canBeReadOnly(item));
  const prefilled = !keepsAnswer && [item, ...descendantsOf(item)].find(isPrefilled);
  if (prefilled)
    part.report(
      enabled ? 'enableIf' : 'readOnly',
      `"${prefilled.name}" has no answer while it is disabled, where SurveyJS keeps its default.`,
    );
  return disabled;
}
