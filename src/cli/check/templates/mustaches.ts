// `{{ … }}`, as in Django, Jinja, Twig, Blade, Handlebars, Go and Vue.
import { CLOSE, COMMENT, ELSE, MARKUP, OPEN, printed, TEXT } from './part.js';
import type { Meaning, Reader } from './part.js';
import type { Source } from './source.js';

const COMMENTS: [opener: RegExp, closer: string][] = [
  [/\{\{!?--/y, '--}}'],
  [/\{\{(!|-? ?\/\*)/y, '}}'],
];

function endOf(source: Source, at: number): number | undefined {
  const first = source.after('}}', at + 2);
  if (!first) return undefined;
  // An object or a string in it may hold the first pair.
  const balanced = source.afterBrackets(at);
  return balanced && source.has('}}', balanced - 2) ? balanced : first;
}

function meaningOf(code: string): Meaning {
  if (/^(else\b|\^$)/.test(code)) return ELSE;
  if (/^(\/|end$)/.test(code)) return CLOSE;
  if (/^(#?(if|unless|each|range|with) +[^\s|]|\^)/.test(code)) return OPEN;
  if (/^(#|(define|block) +")/.test(code)) return { ...OPEN, ...MARKUP };
  return printed(code);
}

export const readMustache: Reader = (source, at) => {
  if (!source.has('{{', at)) return undefined;
  for (const [opener, closer] of COMMENTS) {
    const end = source.match(opener, at) && source.after(closer, at + 2);
    if (end) return { end, ...COMMENT };
  }
  const end = endOf(source, at);
  // Two braces in a script may be no more than that.
  if (!end || end > (source.after('</script', at) ?? Infinity)) return undefined;
  const code = source.text.slice(at + 2, end - 2).replace(/^[-~]|[-~]$/g, '');
  return { end, ...meaningOf(code.trim()) };
};

/** Vue and Angular escape whatever they print. */
export const readEscapedMustache: Reader = (source, at, context) => {
  const isRead = source.has('{{', at) && context !== 'raw' && context !== 'comment';
  const end = isRead && endOf(source, at);
  return end ? { end, ...TEXT } : undefined;
};
