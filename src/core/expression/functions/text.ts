import { wholePattern } from '../../pattern.js';
import { toText } from '../../values.js';
import { countWords } from '../../word-count.js';
import type { FunctionDefinition } from '../compile.js';
import { ofValues, type Library } from './definition.js';

/** A list stays one, so that `in` still looks for a whole item. */
function ofText(change: (text: string) => string): FunctionDefinition {
  const run = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(run) : change(toText(value));
  return ofValues(1, 1, run);
}

function readPattern(pattern: string): RegExp {
  try {
    return wholePattern(pattern);
  } catch (cause) {
    const reason = (cause as Error).message;
    throw new SyntaxError(`matches() can't read the pattern "${pattern}". ${reason}`, { cause });
  }
}

export const TEXT: Library = {
  lower: ofText((text) => text.toLowerCase()),
  upper: ofText((text) => text.toUpperCase()),
  trim: ofText((text) => text.trim()),
  words: ofValues(1, 1, (text) => countWords(toText(text))),
  matches: ofValues(2, 2, (text, pattern) => readPattern(toText(pattern)).test(toText(text))),
  label: {
    takes: [1, 1],
    takesName: true,
    compile: ([field], scope) => scope.labels(field!.kind === 'name' ? field!.path : []),
  },
};
