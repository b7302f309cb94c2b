// `{% … %}` and `{# … #}`, as in Django, Jinja, Twig, Nunjucks and Liquid.
import { CLOSE, COMMENT, ELSE, MARKUP, OPEN, TEXT, type Meaning, type Reader } from './part.js';
import type { Source } from './source.js';

const BRANCHES = /^(else|elif|elsif|elseif|empty|when|plural|pluralize)$/;
/** Blocks that put nothing in the page but what is written in them. */
const PLAIN_BLOCKS =
  /^(if\w*|unless|case|for|with|(block)?trans(late)?|spaceless|autoescape|language|localize|raw|verbatim|filter|apply|cache)$/;
const PLAIN_TAGS =
  /^(load|extends|import|from|set|assign|csrf_token|url|static|trans|translate|now|cycle|firstof|widthratio)$/;

function meaningOf(source: Source, word: string, rest: string): Meaning {
  if (word.startsWith('end')) return CLOSE;
  if (BRANCHES.test(word)) return ELSE;
  // These two are blocks only when they are given no value.
  const isWhole = word === 'set' ? rest.includes('=') : word === 'trans' && /^\s*["']/.test(rest);
  if (isWhole || !source.hasEndOf(word)) return PLAIN_TAGS.test(word) ? TEXT : MARKUP;
  return PLAIN_BLOCKS.test(word) ? OPEN : { ...OPEN, ...MARKUP };
}

export const readDjangoTag: Reader = (source, at) => {
  const [opening, word] = source.match(/\{%[-+~]?\s*(#|\w+)/y, at) ?? [];
  const end = opening && source.after('%}', at + 2);
  if (!end) return undefined;
  if (word === '#') return { end, ...COMMENT };
  const commentEnd = word === 'comment' && source.after('endcomment', end);
  if (commentEnd) return { end: source.after('%}', commentEnd) ?? commentEnd, ...COMMENT };
  return { end, ...meaningOf(source, word!, source.text.slice(at + opening.length, end)) };
};

export const readDjangoComment: Reader = (source, at, context) => {
  const end = source.has('{#', at) && source.after('#}', at + 2);
  // In a style, `{#id` may begin a rule.
  const isRule = context === 'raw' && source.match(/\{#[\w-]/y, at);
  return end && !isRule ? { end, ...COMMENT } : undefined;
};
