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

/** A browser that lacks the `v` flag reads its `pattern` attributes with `u`. */
const FLAG = 'unicodeSets' in RegExp.prototype ? 'v' : 'u';

function wholePattern(pattern: string): RegExp {
  try {
    // Alone first, or the brackets put around it would mend `a)(b`.
    return new RegExp(`^(?:${new RegExp(pattern, FLAG).source})$`, FLAG);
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
  matches: ofValues(2, 2, (text, pattern) => wholePattern(toText(pattern)).test(toText(text))),
  label: {
    takes: [1, 1],
    takesName: true,
    compile: ([field], scope) => scope.labels(field!.kind === 'name' ? field!.path : []),
  },
};
