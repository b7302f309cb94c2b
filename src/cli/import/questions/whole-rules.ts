// A panel, a table or a set of boxes is no field here, so one of its fields carries its rules.
import {
  COMPUTED,
  CONTAINERS,
  descendantsOf,
  FIELDS,
  isAlwaysShown,
  isWithin,
  lineageOf,
  mayBeDisabled,
  membersOf,
  REPEATS,
  repeatsAround,
  type Item,
} from '../definition/items.js';
import { answerOf } from '../expressions/answers.js';
import { ownAnswer } from '../expressions/lookup.js';
import { and, answered, literal, not, or, type Term } from '../expressions/terms.js';
import { conditionOf } from '../expressions/translate.js';
import type { Rules } from './rules.js';
import { addValidators } from './validators.js';

/** `requiredIf` wins over `isRequired`. */
export function requiredIf(item: Item): Term {
  const isRequired = literal(!!item.part.flag('isRequired'));
  return conditionOf(item, 'requiredIf') ?? isRequired;
}

const hasRules = ({ part }: Item): boolean =>
  part.peek('isRequired') === true || !!part.peek('requiredIf') || !!part.peek('validators');

/** The first field in it that is always there to be checked. */
function carrierOf(whole: Item): Item | undefined {
  const isOwn = (item: Item): boolean => {
    const [repeat] = repeatsAround(item);
    return repeat === whole || !repeat || isWithin(whole, repeat);
  };
  const isChecked = (item: Item): boolean =>
    isAlwaysShown(item, whole) &&
    !lineageOf(item).some((it) => it !== whole && isWithin(it, whole) && mayBeDisabled(it));
  return descendantsOf(whole).find(
    (item) => FIELDS.has(item.type) && isOwn(item) && isChecked(item),
  );
}

function hasAnyAnswer(whole: Item): Term {
  const questions = CONTAINERS.has(whole.type) ? membersOf(whole) : [whole];
  const asked = questions.filter(({ type }) => !COMPUTED.has(type));
  return or(...asked.map((item) => answered(answerOf(ownAnswer(item)))));
}

export function addRulesOfWholes(rules: Rules): void {
  const { item } = rules;
  for (const whole of lineageOf(item).slice(1)) {
    if (FIELDS.has(whole.type) || !hasRules(whole) || carrierOf(whole) !== item) continue;
    const required = requiredIf(whole);
    if (required.constant !== false) {
      rules.requireIf(and(required, not(hasAnyAnswer(whole))));
      rules.say(whole.part.wording('requiredErrorText'));
    }
    addValidators(rules, whole);
    if (
      REPEATS.has(whole.type) &&
      whole.part.details('validators').some((it) => it.peek('expression'))
    )
      whole.part.report('validators', 'They are checked in each row, so not while there is none.');
  }
}
