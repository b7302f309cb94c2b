import { CLOSE, ELSE, MARKUP, OPEN, TEXT, type Meaning, type Reader } from './part.js';

const BY_SIGN: Record<string, Meaning> = { '#': OPEN, ':': ELSE, '/': CLOSE };

/** In Svelte every brace is the framework's, even in an attribute's value. */
export const readSvelte: Reader = (source, at, context) => {
  if (!source.has('{', at) || context === 'raw' || context === 'comment') return undefined;
  const end = source.afterBrackets(at);
  if (!end) return undefined;
  if (source.match(/\{@(html|render)\b/y, at)) return { end, ...MARKUP };
  return { end, ...((context === 'text' && BY_SIGN[source.text[at + 1]]) || TEXT) };
};
