// The conditions that the markup puts on what is inside an element.
import { parseExpression } from '../../core/expression/parse.js';
import type { Syntax } from '../../core/expression/syntax.js';
import { parseName } from '../../core/names.js';
import type { ElementData, ElementPart, Part } from '../../server/markup/parts.js';
import { stepsOf } from '../read-form.js';
import type { Condition } from './conditions.js';
import { firstPartOf, namesIn, namesReadBy } from './dependencies.js';

const parse = (source: unknown): Syntax => parseExpression(source as string).syntax;
const holding = (holds: Syntax): Condition => ({ holds, reads: namesIn(holds) });

/** One that no expression stands for. */
export const perhaps = (reads: string[] = []): Condition => ({ reads });

export function conditionsOf({
  localName,
  showIf,
  disabledIf,
  optional,
}: ElementData): Condition[] {
  const conditions: Condition[] = [];
  if (showIf) conditions.push(holding(parse(showIf)));
  if (disabledIf) conditions.push(holding({ kind: 'not', inner: parse(disabledIf) }));
  if (optional && localName === 'wf-step') conditions.push(perhaps());
  return conditions;
}

/** That of an option's details. */
export function whileChosen(question: ElementData | undefined, value: string): Condition {
  if (!question?.name) return perhaps();
  const { localName, name, multiple } = question;
  const isOneOfMany = localName === 'wf-choice' && !multiple && !name.endsWith('[]');
  if (!isOneOfMany || !value) return perhaps([firstPartOf(name)]);
  const left: Syntax = { kind: 'name', path: parseName(name) };
  return holding({ kind: 'operation', symbol: '==', left, right: { kind: 'value', value } });
}

/** For each step that comes after an `end-if` or a dead end, that the path gets so far. */
export function endingsIn(workflow: ElementPart): [Part, Condition][] {
  const found: [Part, Condition][] = [];
  let goesOn: Condition | undefined;
  for (const { part, groups } of stepsOf(workflow)) {
    if (goesOn) found.push([part, goesOn]);
    const { endIf, deadEnd } = part.data;
    if (!endIf && !deadEnd) continue;
    const own = [
      ...[...groups, part].flatMap(namesReadBy),
      ...(endIf ? namesIn(parse(endIf)) : []),
    ];
    goesOn = perhaps([...new Set([...(goesOn?.reads ?? []), ...own])]);
  }
  return found;
}
