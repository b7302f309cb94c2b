// SurveyJS keeps what a trigger has set until another sets it again, and an expression keeps nothing.
import { isAlwaysShown, isPrefilled, type Item } from '../definition/items.js';
import { tryEachAnswer } from '../expressions/each-answer.js';

/** Whether the triggers read one question, and each change of its answer sets off one of them. */
function isAlwaysRenewed(item: Item): boolean {
  const setters = item.setters!;
  const anyHolds = setters.map(({ expression }) => `(${expression})`).join(' or ');
  const outcomes = tryEachAnswer(anyHolds, item);
  if (!outcomes || setters.some(({ type }) => type !== 'setvalue')) return false;
  const { question, ifBlank, byOption } = outcomes;
  const { type, part } = question;
  const canBeCleared =
    type === 'dropdown' || !!(part.peek('allowClear') ?? part.peek('showClearButton'));
  const isSteady = isAlwaysShown(question) && !isPrefilled(question) && !canBeCleared;
  return isSteady && ifBlank === false && byOption.every((holds) => holds === true);
}

export function reportSetValues({ children }: Item): void {
  for (const item of children)
    if (item.setters && !isAlwaysRenewed(item))
      item.part.report(
        '',
        'It follows the answers as they are now, where SurveyJS keeps what a trigger last set.',
      );
}
