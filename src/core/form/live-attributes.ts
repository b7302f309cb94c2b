// `live-label` and the like: text with `{expression}` in it, in place of the plain attribute.
import { toNumber } from '../expression/operators.js';
import { splitTemplate } from '../expression/template.js';
import { plainText, shownText } from '../value-text.js';
import { fingerprint, isBlank, toList } from '../values.js';
import type { Conditions } from './conditions.js';
import type { Formula } from './formulas.js';
import type { LiveValues } from './given-data.js';
import { breaksRule } from './rules.js';
import { Field, type Answer, type FormNode } from './tree.js';

export type LiveKey = keyof LiveValues;

const SOURCES = [
  ['label', 'liveLabel'],
  ['hint', 'liveHint'],
  ['description', 'liveDescription'],
  ['min', 'liveMin'],
  ['max', 'liveMax'],
  ['value', 'liveValue'],
] as const;

export const isLimit = (key: LiveKey): boolean => key === 'min' || key === 'max';

export const answerOf = (node: FormNode): Answer | undefined =>
  node.answer ?? node.controls.find(({ answer }) => answer)?.answer;

/** Gives nothing while any `{…}` is blank. */
function compileText(conditions: Conditions, node: FormNode, key: LiveKey, text: string): Formula {
  const parts = splitTemplate(text);
  const formulas = parts.map((part, index) =>
    index % 2 ? conditions.compile(node, `live-${key}`, part, null) : undefined,
  );
  const isForUser = key !== 'value' && !isLimit(key);
  const write = (value: unknown): string =>
    isForUser ? shownText(value, node.lang) : toList(value).map(plainText).join(', ');
  // A lone expression keeps its type: a list ticks several boxes.
  const isLone = key === 'value' && parts.length === 3 && !parts[0] && !parts[2];

  function evaluate(rank?: number): unknown {
    const values = formulas.map((formula) => (formula ? formula.evaluate(rank) : true));
    if (values.some(isBlank)) return undefined;
    if (isLone) return values[1];
    const whole = parts.map((part, index) => (index % 2 ? write(values[index]) : part)).join('');
    if (!isLimit(key) || !node.hasCountLimits) return whole;
    const count = Math.floor(toNumber(whole));
    return isNaN(count) ? undefined : Math.max(count, 0);
  }
  return { needs: formulas.flatMap((formula) => formula?.needs ?? []), evaluate };
}

/** Gives whether that is a change. A blank is left out, so that the plain attribute holds. */
function setLive(node: FormNode, key: LiveKey, value: unknown): boolean {
  if (fingerprint(value) === fingerprint(node.live?.[key])) return false;
  if (value === undefined) delete node.live![key];
  else Object.assign((node.live ??= {}), { [key]: value });
  return true;
}

/** Keeps each node's `live` up to date, and calls `show` with what has changed. */
export function followLiveAttributes(
  conditions: Conditions,
  show?: (node: FormNode, key: LiveKey) => void,
): void {
  function follow(node: FormNode, key: LiveKey, text: string | undefined): void {
    const answer = answerOf(node);
    const setsRows = isLimit(key) && !!answer?.isRepeat;
    const take = (value: unknown): void => {
      if (!setLive(node, key, value)) return;
      show?.(node, key);
      if (setsRows) conditions.noteCalculated(answer);
      else if (isLimit(key) && node instanceof Field && node.passed && breaksRule(node))
        node.setPassed(false);
      // For `label()`, which reads an option's label.
      else if (key === 'label' && node.field !== node && node.field?.answer)
        conditions.invalidate(node.field.answer);
    };
    const formula: Formula = text
      ? compileText(conditions, node, key, text)
      : { needs: [], evaluate: () => undefined };
    if (key === 'value' || setsRows)
      conditions.calculate({ ...formula, node, attribute: `live-${key}`, answer, take });
    else conditions.watch(formula.needs, () => take(formula.evaluate()));
  }

  for (const node of conditions.form.contents.nodes)
    for (const [key, source] of SOURCES)
      if (node.data[source] || node.live?.[key] !== undefined) follow(node, key, node.data[source]);
}
