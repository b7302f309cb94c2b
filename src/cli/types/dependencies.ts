// Which names depend on which. It goes by a name's first part, so it may see a circle too many.
import { parseExpression } from '../../core/expression/parse.js';
import type { Syntax } from '../../core/expression/syntax.js';
import { splitTemplate } from '../../core/expression/template.js';
import { parseName } from '../../core/names.js';
import { localName } from '../../core/questions/repeat.js';
import { nameOf, partsIn, type Part } from '../../server/markup/parts.js';
import { innerOf, pathOf } from '../syntax-parts.js';
import type { Conditions } from './conditions.js';

export const firstPartOf = (name: string): string => parseName(localName(name, '\0'))[0]!;

export const namesIn = (syntax: Syntax): string[] => [
  ...(pathOf(syntax)?.slice(0, 1) ?? []),
  ...innerOf(syntax).flatMap(namesIn),
];

/** The names in the expressions that may change its answer, or whether it has one. */
export function namesReadBy(part: Part): string[] {
  if (part.kind === 'control') return [];
  const { showIf, disabledIf, expression, liveValue, liveMin, liveMax, liveLabel } = part.data;
  const live = [liveValue, liveMin, liveMax, liveLabel].flatMap((text) =>
    splitTemplate(text ?? '').filter((_, index) => index % 2),
  );
  return [showIf, disabledIf, expression, ...live].flatMap((source) =>
    source ? namesIn(parseExpression(source as string).syntax) : [],
  );
}

export class Dependencies {
  readonly #reads = new Map<string, Set<string>>();

  /** An answer depends on its conditions, and on all that is inside its element. */
  add(name: string, part: Part, conditions: Conditions): void {
    const key = firstPartOf(name);
    const inside = part.kind === 'element' ? partsIn(part.children) : [];
    const reads = this.#reads.get(key) ?? new Set();
    this.#reads.set(key, reads);
    for (const read of [
      ...conditions.flatMap((condition) => condition.reads),
      ...[part, ...inside].flatMap(namesReadBy),
      ...inside.map(nameOf).filter(Boolean).map(firstPartOf),
    ])
      reads.add(read);
  }

  isInCircle(name: string): boolean {
    const start = firstPartOf(name);
    const reached = new Set(this.#reads.get(start));
    for (const key of reached) for (const next of this.#reads.get(key) ?? []) reached.add(next);
    return reached.has(start);
  }
}
