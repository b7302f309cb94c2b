// Razor, and Angular's `@if (…) { … }`, which has the same shape.
import { CLOSE, COMMENT, ELSE, MARKUP, OPEN, printed, type Reader } from './part.js';
import type { Source } from './source.js';

/** Inside a block, one needs no `@`. */
const STATEMENT =
  /(?<![\w@])@?(?:else +)?(?:if|for|foreach|while|switch|case|using|lock|catch|defer)\s*(?=\()|@(?:else|empty|default|do|try|section +\w+)\b/y;
const DIRECTIVE =
  /@(?:model|using|inject|page|inherits|implements|namespace|layout|attribute|typeparam|rendermode|addTagHelper) .*/y;
const NAME = /[\p{L}_][\p{L}\p{N}_]*/uy;

export const readBraceBlock: Reader = (source, at, context) => {
  if (context !== 'text') return undefined;
  if (source.has('{', at)) return { end: at + 1, ...OPEN };
  if (source.has('}', at)) return { end: at + 1, ...CLOSE };
  if (source.has('break;', at)) return { end: at + 'break;'.length, ...ELSE };
  const [opening] = source.match(STATEMENT, at) ?? [];
  if (!opening) return undefined;
  const wordEnd = at + opening.length;
  const end = source.has('(', wordEnd) ? source.afterBrackets(wordEnd) : wordEnd;
  // Or else it is prose, as in "if (and only if)".
  return end && (opening[0] === '@' || source.match(/\s*\{/y, end)) ? { end } : undefined;
};

/** The end of `Model.Items[0].Price?.ToString("0")`. */
function endOfChain(source: Source, from: number): number | undefined {
  let end: number | undefined;
  for (let at = from; ;) {
    const [name] = source.match(NAME, at) ?? [];
    if (!name) return end;
    end = at + name.length;
    for (let next; source.match(/[([]/y, end) && (next = source.afterBrackets(end));) end = next;
    const [dot] = source.match(/[?!]?\./y, end) ?? [];
    if (!dot) return end;
    at = end + dot.length;
  }
}

/** In a tag, `@if (…) { … }` writes attributes. */
function endOfIf(source: Source, at: number): number | undefined {
  let end: number | undefined;
  for (let next: number | undefined = at; next;) {
    const words: string | undefined = source.match(
      /\s*(@if|else +if|else)?\s*(?=[({])/y,
      next,
    )?.[0];
    next = words === undefined ? undefined : source.afterBrackets(next + words.length);
    end = next ?? end;
  }
  return end;
}

export const readRazor: Reader = (source, at, context) => {
  if (!source.has('@', at)) return undefined;
  if (source.has('@@', at) && context !== 'tag') return { end: at + 2, gives: 'text' };
  if (source.has('@*', at)) return { end: source.after('*@', at + 2) ?? at + 2, ...COMMENT };
  const [block] = source.match(/@(?:(?:code|functions)\s*)?(?=\{)/y, at) ?? [];
  if (block) {
    const end = source.afterBrackets(at + block.length) ?? at + 1;
    return { end, ...(/<\/|\/>|Html\./.test(source.text.slice(at, end)) && MARKUP) };
  }
  // An email address, or a listener that has been escaped.
  if (source.match(/(?<=[\w@])@(?!\()|@@/y, at)) return undefined;
  const [line] = (context === 'text' && source.match(DIRECTIVE, at)) || [];
  if (line) return { end: at + line.length };
  const from = at + (source.has('@await ', at) ? '@await '.length : 1);
  const end = source.match(/@if\b/y, at)
    ? endOfIf(source, at)
    : (endOfChain(source, from) ?? (source.has('(', from) && source.afterBrackets(from)));
  return end ? { end, ...printed(source.text.slice(from, end)) } : undefined;
};
