// What a `{name}` becomes: an answer, the expression of a hidden calculation, or one of `props`.
import { nameInExpression } from '../definition/field-names.js';
import {
  COMPUTED,
  isAlwaysShown,
  isKeptWhenHidden,
  isNeverShown,
  isPrefilled,
  lineageOf,
  repeatsAround,
  type Item,
} from '../definition/items.js';
import { isJsonObject } from '../definition/read-json.js';
import { answerOf } from './answers.js';
import { lookUp, type Found } from './lookup.js';
import { asRead, type Value } from './loose.js';
import { Untranslatable } from './parse.js';
import { quietScope, type Scope, type Translate } from './scope.js';
import { atom, BLANK, isConstant, literal, type Term } from './terms.js';

/** A longer expression is easier to maintain under a name than written out in each place. */
const MAX_WRITTEN_OUT = 300;

interface Formula {
  /** Nothing, if it can't be translated. */
  term?: Term;
  reads: Set<Item>;
}

const formulas = new WeakMap<object, Map<Item, Formula>>();

/** The expression that gives a question its value. Each is translated once for each assumption. */
function formulaOf(item: Item, translate: Translate, isUnasked?: Scope['isUnasked']): Formula {
  const assumption = isUnasked ?? lineageOf(item).at(-1)!;
  const known = formulas.get(assumption) ?? new Map<Item, Formula>();
  formulas.set(assumption, known);
  if (known.has(item)) return known.get(item)!;
  // Set first, so that one which reads itself finds no term.
  const formula: Formula = { reads: new Set() };
  known.set(item, formula);
  const { part, type } = item;
  const source = part.peek(COMPUTED.has(type) ? 'expression' : 'defaultValueExpression');
  try {
    const scope = quietScope(item, { reads: formula.reads, ...(isUnasked && { isUnasked }) });
    formula.term = source === undefined ? BLANK : translate(String(source), scope);
  } catch (error) {
    if (!(error instanceof Untranslatable)) throw error;
  }
  return formula;
}

/** Whether SurveyJS works it out, and yet neither shows it nor has it in the data. */
export const isPrivate = (item: Item): boolean =>
  item.type === 'calculated'
    ? !item.part.flag('includeIntoResult')
    : isNeverShown(item) && !isKeptWhenHidden(item);

/** Whether a calculation's expression is short enough to stand in for its name. */
export function canBeWrittenOut(item: Item, translate: Translate): boolean {
  const { term } = formulaOf(item, translate);
  return !!term && term.code.length <= MAX_WRITTEN_OUT && !item.part.peek('precision');
}

function reread(term: Term): Term {
  if (isConstant(term)) return literal(asRead(term.constant));
  const cases = term.cases?.map(({ theirs, ours }) => ({ theirs: asRead(theirs), ours }));
  return cases && term.kind !== 'list' ? { ...term, cases } : term;
}

function calculation(
  { items: [item], path, isIndexed }: Found,
  scope: Scope,
  translate: Translate,
): Term {
  const { term, reads } = formulaOf(item, translate);
  for (const read of reads) scope.reads?.add(read);
  // In another row, the names in its expression could mean other questions.
  const isInReach =
    !isIndexed && !scope.row && repeatsAround(item)[0] === repeatsAround(scope.item)[0];
  const isMovable = isInReach || !repeatsAround(item).length;
  const { isUnasked } = scope;
  if (term && isMovable) {
    const isAhead =
      isUnasked && [item, ...reads].some((it) => it.type !== 'calculated' && isUnasked(it));
    if (isAhead) return reread(formulaOf(item, translate, isUnasked).term ?? term);
    const mayBeAbsent = isPrivate(item) || !isAlwaysShown(item, scope.item);
    if (mayBeAbsent && canBeWrittenOut(item, translate)) return reread(term);
  }
  if (!isNeverShown(item) && !isAlwaysShown(item, scope.item))
    scope.warn(`"${item.key}" is blank while it is hidden, where SurveyJS still works it out.`);
  const { kind = 'unknown', cases, isFilled } = term ?? {};
  return reread(
    atom(nameInExpression(path), kind, {
      ...(cases && { cases }),
      isFilled: !!isFilled && !isIndexed,
    }),
  );
}

const startingPanels = ({ part }: Item): number =>
  Math.max(part.number('panelCount') ?? 0, part.number('minPanelCount') ?? 0);

/** What a question has before the user comes to it. */
function startingValue(
  { items: [item], rest, isComment }: Found,
  scope: Scope,
  translate: Translate,
): Term {
  if (isComment) return BLANK;
  const given = item.part.peek('defaultValue');
  if (rest[0] === 'length')
    return literal(Array.isArray(given) ? given.length : startingPanels(item));
  if (isJsonObject(given)) return literal(asRead((given[rest.join('.')] ?? null) as Value));
  if (given !== undefined)
    return [given].flat().some(isJsonObject) ? BLANK : literal(asRead(given as Value));
  const { term = BLANK, reads } = formulaOf(item, translate, scope.isUnasked);
  for (const read of reads) scope.reads?.add(read);
  return reread(term);
}

/** SurveyJS pages set variables by script, and `props` is how a page does that here. */
function fromPage(name: string, scope: Scope): Term {
  const path = name.trim().match(/[^.[\]]+/g) ?? [];
  if (!path.length || /['"\\]/.test(name)) throw new Untranslatable(`{${name}} is no name.`);
  const code = nameInExpression(['props', ...path]);
  scope.warn(`No question here gives {${name}}, so it reads ${code}, which the page has to set.`);
  return atom(code, 'unknown');
}

export function readFound(found: Found, scope: Scope, translate: Translate): Term {
  const { items } = found;
  const [item] = items;
  for (const read of items) scope.reads?.add(read);
  if (COMPUTED.has(item.type) && !found.rest.length) return calculation(found, scope, translate);
  if (scope.blank === item && !found.isComment && !found.isIndexed && item.type !== 'matrix')
    return found.rest[0] === 'length' ? literal(0) : BLANK;
  if (items.every((it) => scope.isUnasked?.(it) || isNeverShown(it)))
    return startingValue(found, scope, translate);
  const hasRows = found.rest[0] === 'length' && startingPanels(item) > 0;
  if ((isPrefilled(item) || hasRows) && !isAlwaysShown(item, scope.item))
    scope.warn(`"${item.key}" is blank while it is hidden, where SurveyJS reads its default.`);
  const term = answerOf(found);
  const isFilled =
    scope.filled === item && !found.rest.length && !found.isComment && !found.isIndexed;
  return isFilled ? { ...term, isFilled } : term;
}

export function readVariable(name: string, scope: Scope, translate: Translate): Term {
  if (scope.option !== undefined && /^(item|choice)$/i.test(name.trim()))
    return literal(asRead(scope.option));
  const row = lineageOf(scope.item).find(({ type }) => type === 'row');
  if (row && /^row(name|value)$/i.test(name.trim())) return literal(asRead(row.name));
  const found = lookUp(name, scope);
  return found ? readFound(found, scope, translate) : fromPage(name, scope);
}
