// Blade's `@directives` and `{!! … !!}`.
import { CLOSE, ELSE, MARKUP, OPEN, TEXT, type Meaning, type Reader } from './part.js';
import type { Source } from './source.js';

const PLAIN_BLOCKS =
  /^(if|unless|isset|empty|for|foreach|forelse|while|switch|auth|guest|can\w*|error|env|production|once|verbatim|hasSection|sectionMissing)$/;
const PLAIN_DIRECTIVES =
  /^(csrf|method|lang|choice|json|js|php|break|continue|extends|props|use|inject|vite|class|style|checked|selected|disabled|readonly|required)$/;

function meaningOf(source: Source, word: string, inputs: string): Meaning {
  if (/^(end|(stop|show|append|overwrite)$)/.test(word)) return CLOSE;
  if (/^(else|(case|default)$)/.test(word) || (word === 'empty' && !inputs)) return ELSE;
  if (PLAIN_BLOCKS.test(word)) return OPEN;
  if (PLAIN_DIRECTIVES.test(word)) return TEXT;
  const isBlock = word === 'section' ? !inputs.includes(',') : source.hasEndOf(word);
  return isBlock ? { ...OPEN, ...MARKUP } : MARKUP;
}

export const readBlade: Reader = (source, at, context) => {
  if (source.has('{!!', at)) {
    const end = source.after('!!}', at);
    return end ? { end, ...MARKUP } : undefined;
  }
  const [opening, word] = source.match(/(?<![\w@])@(\w+)(?:[ \t]*(?=\())?/y, at) ?? [];
  if (!opening) return undefined;
  const wordEnd = at + opening.length;
  // Alpine's and Vue's listeners, such as `@click.prevent="…"`.
  if (context === 'tag' && source.match(/[-=.:]/y, wordEnd)) return undefined;
  const hasInputs = source.has('(', wordEnd);
  if (word === 'php' && !hasInputs)
    return { end: source.after('@endphp', at) ?? wordEnd, ...MARKUP };
  const end = (hasInputs && source.afterBrackets(wordEnd)) || wordEnd;
  return { end, ...meaningOf(source, word!, source.text.slice(wordEnd, end)) };
};
