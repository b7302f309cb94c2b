// Triggers that show, skip and complete. They act when something happens, and become conditions
// that hold for a user who goes through the form in order.
import {
  descendantsOf,
  hasAnswer,
  isAlwaysShown,
  isPrefilled,
  isWithin,
  lineageOf,
  pageOf,
  type Item,
  type Trigger,
} from '../definition/items.js';
import { shortened } from '../definition/part.js';
import { readTriggers } from '../definition/read-triggers.js';
import { answerOf } from '../expressions/answers.js';
import { hasValue } from '../expressions/comparisons.js';
import { lookUp, ownAnswer } from '../expressions/lookup.js';
import { Untranslatable } from '../expressions/parse.js';
import { quietScope } from '../expressions/scope.js';
import { and, answered, FALSE, not, or, TRUE, type Term } from '../expressions/terms.js';
import { attempt, scopeFor, translate } from '../expressions/translate.js';
import { readFound } from '../expressions/variables.js';

const outermostQuestion = (item: Item): Item => lineageOf(item).filter(hasAnswer).at(-1)!;

function namedIn(expression: string, root: Item): Item[] {
  return Array.from(expression.matchAll(/\{([^{}]+)\}/g)).flatMap(([, name]) => {
    try {
      const items = lookUp(name, quietScope(root))?.items ?? [];
      return items.map((item) => outermostQuestion(item));
    } catch (error) {
      if (error instanceof Untranslatable) return [];
      throw error;
    }
  });
}

/** The questions whose answers set it off, also through calculations. */
function causesOf({ expression }: Trigger, root: Item): Item[] {
  const causes = new Set(namedIn(expression, root));
  for (const { part } of causes)
    for (const cause of namedIn(String(part.peek('expression') ?? ''), root)) causes.add(cause);
  return [...causes].filter(({ type }) => type !== 'calculated' && type !== 'expression');
}

function warnOfPrefilled({ part }: Trigger, passed: Item[]): void {
  const prefilled = passed.flatMap((item) => [item, ...descendantsOf(item)]).filter(isPrefilled);
  const names = prefilled.map(({ name }) => `"${name}"`).join(', ');
  if (names)
    part.report(
      '',
      `What it passes over is not in the data here, where SurveyJS keeps the value of ${names}.`,
    );
}

export function warnIfHoldsAtFirst({ part, expression }: Trigger, root: Item): void {
  if (root.part.peek('questionsOnPageMode') !== 'questionPerPage') return;
  if (attempt(expression, quietScope(root, { isUnasked: () => true }))?.constant)
    part.report(
      '',
      'It holds before any answer, so it may act at another question than in SurveyJS.',
    );
}

/** A trigger reads a name in any case, but runs only if it has the right one or the name has none. */
function warnOfCase({ part, expression }: Trigger, root: Item): void {
  for (const [written, name] of expression.matchAll(/\{([^{}]+)\}/g)) {
    const key = namedIn(written, root)[0]?.key ?? '';
    const small = name.toLowerCase();
    if (key.toLowerCase() === small && key !== name && key !== small)
      part.report(
        '',
        `It acts here, where SurveyJS doesn't run it, as ${written} is not {${key}}.`,
      );
  }
}

function attachSkip(trigger: Trigger, root: Item): void {
  const { part } = trigger;
  const name = part.text('gotoName').toLowerCase();
  const target = descendantsOf(root).find(
    (item) => item.name.toLowerCase() === name && item.type !== 'page' && pageOf(item),
  );
  const causes = causesOf(trigger, root).sort((first, second) => first.order - second.order);
  const [first] = causes;
  // On one long page it only moves the focus.
  if (
    target &&
    first &&
    pageOf(target) === pageOf(first) &&
    root.part.peek('questionsOnPageMode') === 'singlePage'
  )
    return;
  if (!target || !first || pageOf(target)!.order <= pageOf(first)!.order)
    return part.report(
      '',
      `Only a skip from an answer to a later page has a match: ${trigger.expression}`,
    );
  if (!isAlwaysShown(target))
    part.report('gotoName', 'It skips here even while this question is hidden.');
  if (causes.some(({ type, children }) => type === 'matrix' || children.length))
    part.report(
      '',
      'It holds here even if the rest of its question was not yet valid at that answer.',
    );
  if (causes.some((cause) => cause.order > pageOf(target)!.order))
    part.report('', 'It does not lead back from a later answer.');

  trigger.target = pageOf(target)!;
  const end = trigger.target.order;
  const passed = descendantsOf(root).filter(
    (item) =>
      item.order > first.order &&
      item.order < end &&
      !isWithin(item, first) &&
      (item.type === 'page' || isWithin(first, item.parent!)),
  );
  warnOfPrefilled(trigger, passed);
  for (const item of passed) item.triggers.push(trigger);
}

function attachVisible(trigger: Trigger, root: Item): void {
  const names = ['pages', 'questions'].flatMap((list) =>
    [trigger.part.get(list) ?? []].flat().map((name) => `${list} ${shortened(name)}`),
  );
  for (const item of descendantsOf(root))
    if (names.includes(`${item.type === 'page' ? 'pages' : 'questions'} ${item.name}`))
      item.triggers.push(trigger);
}

/** Gives each item the triggers that show or skip it, and returns those that leave a page. */
export function attachTriggers(root: Item): Trigger[] {
  const setters = new Set(root.children.flatMap((item) => item.setters ?? []).map((it) => it.part));
  return readTriggers(root).filter((trigger) => {
    const { part, type, expression } = trigger;
    warnOfCase(trigger, root);
    if (setters.has(part)) return false;
    // An editor leaves these behind, and they never run.
    if (!expression && /^(setvalue|runexpression|complete)$/.test(type)) part.skipAll();
    else if (type === 'skip') attachSkip(trigger, root);
    else if (type === 'visible') attachVisible(trigger, root);
    else if (type !== 'complete') {
      const details = ['setToName', 'setValue', 'fromName', 'runExpression'].flatMap((name) =>
        part.peek(name) === undefined ? [] : `, ${name} ${shortened(part.peek(name))}`,
      );
      part.skipAll();
      part.report(
        '',
        `A "${type}" trigger has no match, and is left out: ${expression}${details.join('')}`,
      );
    }
    return type === 'complete' ? !!expression : !!trigger.target;
  });
}

/** Whether a skip has been set off by the time that the user comes to `item`. */
export function skipsIf(
  trigger: Trigger,
  item: Item,
  root: Item,
  isAlsoUnasked?: (item: Item) => boolean,
): Term {
  const isUnasked = (other: Item): boolean => other.order >= item.order || !!isAlsoUnasked?.(other);
  const scope = scopeFor(root, trigger.part, 'expression', { isUnasked });
  const condition = attempt(trigger.expression, scope) ?? FALSE;
  // It is tried only when an answer changes.
  const atFirst = attempt(trigger.expression, quietScope(root, { isUnasked: () => true }));
  if (!atFirst?.constant) return condition;
  const answers = causesOf(trigger, root)
    .filter(hasAnswer)
    .map((cause) => readFound(ownAnswer(cause), scope, translate));
  return and(condition, or(...answers.map((answer) => hasValue(answer, scope))));
}

/** One that reads only a part of an answer, as `{a.b}` does, waits until there is some answer. */
function isNoticedIf({ expression }: Trigger, page: Item, named: Item[]): Term {
  const here = named.filter((item) => pageOf(item) === page);
  const isReadWhole = ({ key }: Item): boolean =>
    expression.toLowerCase().includes(`{${key.toLowerCase()}}`);
  const needsAnswer =
    attempt(
      expression,
      quietScope(page, { isUnasked: (item) => here.some((it) => isWithin(item, it)) }),
    )?.constant === false;
  if (!here.length || needsAnswer || here.some(isReadWhole)) return TRUE;
  return or(...here.map((item) => answered(answerOf(ownAnswer(item)))));
}

/** SurveyJS tries a trigger on leaving a page that has one of its questions. */
export function endsIf(page: Item, triggers: Trigger[]): Term {
  const root = page.parent!;
  const later = root.children.filter(({ order }) => order > page.order);
  const isUnasked = (item: Item): boolean => later.includes(pageOf(item)!);
  const skips = triggers.filter(
    (trigger) =>
      trigger.target &&
      later.includes(trigger.target) &&
      causesOf(trigger, root).some((cause) => pageOf(cause) === page),
  );
  const conditions = triggers
    .filter(({ target }) => !target)
    .map((trigger) => {
      const named = namedIn(trigger.expression, root);
      const isCalculated = named.some(({ type }) => type === 'calculated');
      const causes = isCalculated ? [...named, ...causesOf(trigger, root)] : named;
      const isFirst = root.children.find(({ type }) => type === 'page') === page;
      const isTried =
        causes.some((cause) => pageOf(cause) === page) ||
        (isFirst && (isCalculated || !named.length));
      if (!isTried || !later.length) return FALSE;
      const condition =
        attempt(trigger.expression, scopeFor(root, trigger.part, 'expression', { isUnasked })) ??
        FALSE;
      if (condition.constant !== false) warnOfPrefilled(trigger, later);
      return isCalculated ? condition : and(condition, isNoticedIf(trigger, page, named));
    });
  // A skip leaves the page before Next can be pressed.
  return and(or(...conditions), ...skips.map((skip) => not(skipsIf(skip, later[0], root))));
}
