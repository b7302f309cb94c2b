// Reads a pattern that is known to be valid, as far as its speed depends on it.

export type Pattern =
  /** `source` matches one character. An assertion has none. */
  | { kind: 'character'; source?: string }
  | { kind: 'sequence'; items: Pattern[] }
  | { kind: 'choice'; items: Pattern[] }
  | { kind: 'repeat'; item: Pattern; min: number; max: number };

const GROUP = /^\((?:\?(?:(<?[=!])|<[^>]*>|[\w-]*:))?/;
const ASSERTION = /^(?:[$^]|\\(?:[bB]|[1-9]\d*|k<[^>]*>))/;
const CHARACTER = /^(?:\\(?:[pPu]\{[^}]*\}|u\w{4}|x\w\w|c\w|[^])|[^])/u;
const QUANTIFIER = /^(?:([*+?])|\{(\d+)(,?)(\d*)\})\??/;
const SIGNS: Record<string, number[]> = { '*': [0, Infinity], '+': [1, Infinity], '?': [0, 1] };

/** The length of the class that `text` begins with. Classes may nest. */
function classLength(text: string): number {
  let depth = 0;
  for (const { 0: sign, index } of text.matchAll(/\\[^]|[[\]]/g)) {
    if (sign === '[') depth++;
    if (sign === ']' && !--depth) return index + 1;
  }
  return text.length;
}

/** Gives the pattern, and then the content of each of its lookarounds. */
export function parsePattern(source: string): Pattern[] {
  const lookarounds: Pattern[] = [];
  let rest = source;

  function take(length: number): string {
    const taken = rest.slice(0, length);
    rest = rest.slice(length);
    return taken;
  }

  function accept(token: RegExp): string[] | undefined {
    const match = token.exec(rest) ?? undefined;
    take(match?.[0].length ?? 0);
    return match;
  }

  function atom(): Pattern {
    const group = accept(GROUP);
    if (group) {
      const inner = choice();
      take(1);
      if (!group[1]) return inner;
      lookarounds.push(inner);
    }
    if (group || accept(ASSERTION)) return { kind: 'character' };
    const source = rest[0] === '[' ? take(classLength(rest)) : accept(CHARACTER)![0];
    return { kind: 'character', source };
  }

  function repeated(item: Pattern): Pattern {
    const [quantifier, sign, least, comma, most] = accept(QUANTIFIER) ?? [];
    if (!quantifier) return item;
    const [min, max] = SIGNS[sign] ?? [+least, comma ? +(most || Infinity) : +least];
    return { kind: 'repeat', item, min, max };
  }

  function choice(): Pattern {
    const choices: Pattern[] = [];
    do {
      const items: Pattern[] = [];
      while (/^[^|)]/.test(rest)) items.push(repeated(atom()));
      choices.push({ kind: 'sequence', items });
    } while (accept(/^\|/));
    return { kind: 'choice', items: choices };
  }

  return [choice(), ...lookarounds];
}
