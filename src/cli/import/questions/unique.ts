// `keyName` and `isUnique`: no two rows may have the same answer.
import { repeatsAround, type Item } from '../definition/items.js';
import { answerOf } from '../expressions/answers.js';
import { ownAnswer } from '../expressions/lookup.js';
import { atom, call, literal, not } from '../expressions/terms.js';
import type { Rules } from './rules.js';

/** Inside `x for rows` a row can't name its own answer, so a pattern looks for one that repeats. */
const SEPARATOR = '¦';
const REPEATED = '(?:.*¦)?([^¦]+)¦(?:.*¦)?\\1(?:¦.*)?';

const isOneLine = ({ type }: Item): boolean => /^(text|dropdown|radiogroup|rating)$/.test(type);

export function addUnique(rules: Rules): void {
  const { item } = rules;
  const [repeat] = repeatsAround(item);
  if (!repeat || item.path.length > 1 || !isOneLine(item)) return;
  const isTable = repeat.type === 'matrixdynamic';
  const isKey = repeat.part.peek('keyName') === item.key;
  if (isKey) repeat.part.skip('keyName');
  if (!(isTable && item.part.flag('isUnique')) && !isKey) return;

  const own = answerOf(ownAnswer(item));
  const ignoresCase =
    isTable && own.kind === 'text' && !repeat.part.flag('useCaseSensitiveComparison');
  const each = ignoresCase ? call('lower', [own], 'text') : own;
  const all = atom(`${each.code} for ${answerOf(ownAnswer(repeat)).code}`, 'list');
  const joined = call('join', [all, literal(SEPARATOR)], 'text');
  rules.validIf(not(call('matches', [joined, literal(REPEATED)], 'boolean', true)));
  rules.say(repeat.part.wording('keyDuplicationError'));
  item.part.note('Its valid-if refuses an answer that two rows share.');
}
