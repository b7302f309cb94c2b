// A value that only triggers set, and that nobody is asked for, becomes a calculated value.
import {
  descendantsOf,
  isKeptWhenHidden,
  isNeverShown,
  isPrefilled,
  newItem,
  repeatsAround,
  type Item,
  type Trigger,
} from './items.js';
import { readTriggers } from './read-triggers.js';

/** What it sets, as an expression of SurveyJS's, or nothing. */
function sourceOf({ part, type, expression }: Trigger): string {
  if (!expression) return '';
  if (type === 'runexpression') return part.text('runExpression');
  if (type === 'copyvalue')
    return part.peek('fromName') && !part.peek('copyDisplayValue')
      ? `{${part.text('fromName')}}`
      : '';
  const value = part.peek('setValue');
  if (type !== 'setvalue' || typeof value === 'object') return '';
  return typeof value === 'string' ? `'${value.replace(/['"]/g, '\\$&')}'` : String(value ?? null);
}

export function addSetValues(root: Item): void {
  const triggers = readTriggers(root);
  const targetOf = ({ part }: Trigger): string => String(part.peek('setToName') ?? '').trim();
  const mayBeShown = triggers.some(({ type }) => type === 'visible');
  const isUnasked = (item: Item): boolean =>
    item.type === 'text' &&
    isNeverShown(item) &&
    !mayBeShown &&
    !isPrefilled(item) &&
    !repeatsAround(item).length;
  const items = descendantsOf(root).filter(({ type }) => type !== 'page' && type !== 'panel');

  for (const name of new Set(triggers.map(targetOf))) {
    const setters = triggers.filter((trigger) => targetOf(trigger) === name);
    const questions = items.filter(({ key }) => key.toLowerCase() === name.toLowerCase());
    if (!/^[^.[]+$/.test(name) || !setters.every(sourceOf) || !questions.every(isUnasked)) continue;
    const expression = setters.reduce(
      (earlier, setter) => `iif(${setter.expression}, ${sourceOf(setter)}, ${earlier})`,
      'null',
    );
    // One that reads itself keeps count of events, which no expression can.
    if (expression.toLowerCase().includes(`{${name.toLowerCase()}}`)) continue;

    const isVariable = setters.some(({ part }) => part.flag('isVariable'));
    const includeIntoResult = !isVariable && questions.every(isKeptWhenHidden);
    for (const { part } of setters) part.skipAll();
    for (const question of questions) {
      const { children } = question.parent!;
      children.splice(children.indexOf(question), 1);
    }
    const part = setters[0].part.implied({ expression, includeIntoResult }, name);
    root.children.unshift({ ...newItem(part, 'calculated', name, root), setters });
  }
}
