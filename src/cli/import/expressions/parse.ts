// Reads an expression in SurveyJS's language.
import type { Scalar } from '../definition/options.js';

export type Syntax =
  | { kind: 'value'; value: Scalar | null }
  | { kind: 'variable'; name: string }
  | { kind: 'list'; items: Syntax[] }
  | { kind: 'call'; name: string; inputs: Syntax[] }
  | { kind: 'unary'; operator: string; inner: Syntax }
  | { kind: 'binary'; operator: string; left: Syntax; right: Syntax };

/** An expression that can't be read, or that has no match. Its message is a whole sentence. */
export class Untranslatable extends Error {}

const MAX_DEPTH = 60;
const MAX_LENGTH = 10_000;

/** Binary operators by their spellings, from the loosest to the tightest. */
const LEVELS: [RegExp, string][][] = [
  [[/\|\||or/iy, 'or']],
  [[/&&|and/iy, 'and']],
  [
    [/<=|=<|lessorequals?/iy, '<='],
    [/>=|=>|greaterorequals?/iy, '>='],
    [/!=|<>|notequals?/iy, '!='],
    [/==?|equals?/iy, '=='],
    [/<|less/iy, '<'],
    [/>|greater/iy, '>'],
  ],
  [
    [/\+/y, '+'],
    [/-/y, '-'],
  ],
  [
    [/\*/y, '*'],
    [/\//y, '/'],
    [/%/y, '%'],
  ],
  [[/\^|power/iy, '^']],
  [
    [/\*=|contains?/iy, 'contains'],
    [/notcontains?/iy, 'notcontains'],
    [/anyof/iy, 'anyof'],
    [/allof/iy, 'allof'],
    [/noneof/iy, 'noneof'],
  ],
];

const QUOTED = /'(?:\\['"]|[^'"])*'|"(?:\\['"]|[^'"])*"/y;

export function parse(source: string): Syntax {
  if (source.length > MAX_LENGTH) throw new Untranslatable('It is too long.');
  let index = 0;
  let depth = 0;

  function take(pattern: RegExp): string | undefined {
    while (/\s/.test(source.charAt(index))) index++;
    pattern.lastIndex = index;
    const found = pattern.exec(source)?.[0];
    index += found?.length ?? 0;
    return found;
  }

  function fail(): never {
    throw new Untranslatable(`SurveyJS can't read it either, at character ${index + 1}.`);
  }

  function binary(level: number): Syntax {
    if (level === LEVELS.length) return factor();
    let left = binary(level + 1);
    for (;;) {
      const operator = LEVELS[level].find(([spelling]) => take(spelling))?.[1];
      if (!operator) return left;
      left = { kind: 'binary', operator, left, right: binary(level + 1) };
    }
  }

  function itemsUpTo(end: RegExp): Syntax[] {
    const items: Syntax[] = [];
    while (!take(end)) {
      if (items.length && !take(/,/y)) fail();
      items.push(binary(0));
    }
    return items;
  }

  function atom(): Syntax {
    const variable = take(/\{[^{}]+\}/y);
    if (variable) return { kind: 'variable', name: variable.slice(1, -1) };
    const number = take(/0x\d+|-?\d+(?:\.\d+)?/y);
    if (number) return { kind: 'value', value: Number(number) };
    const quoted = take(QUOTED);
    if (quoted) return { kind: 'value', value: quoted.slice(1, -1).replace(/\\(['"])/g, '$1') };
    const word = take(/[a-z_]\w*/iy) ?? fail();
    if (/^(null|undefined)$/.test(word)) return { kind: 'value', value: null };
    return { kind: 'value', value: /^(true|false)$/i.test(word) ? /^t/i.test(word) : word };
  }

  function unnestedFactor(): Syntax {
    if (take(/\(/y)) {
      const inner = binary(0);
      return take(/\)/y) ? inner : fail();
    }
    if (take(/\[/y)) return { kind: 'list', items: itemsUpTo(/]/y) };
    const call = take(/[a-z_]\w*\(/iy);
    if (call) return { kind: 'call', name: call.slice(0, -1), inputs: itemsUpTo(/\)/y) };
    if (take(/!|negate/iy)) return { kind: 'unary', operator: 'not', inner: factor() };
    const inner = atom();
    const operator = take(/(?:not)?empty/iy)?.toLowerCase();
    return operator ? { kind: 'unary', operator, inner } : inner;
  }

  function factor(): Syntax {
    if (++depth > MAX_DEPTH) throw new Untranslatable('It is nested too deeply.');
    const syntax = unnestedFactor();
    depth--;
    return syntax;
  }

  const whole = binary(0);
  return take(/$/y) === undefined ? fail() : whole;
}
