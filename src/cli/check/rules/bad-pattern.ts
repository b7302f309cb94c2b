import { patternsIn } from '../patterns/written-patterns.js';
import type { Rule } from './rule.js';

function isValid(source: string, flags: string): boolean {
  try {
    return !!new RegExp(source, flags);
  } catch {
    return false;
  }
}

/** Browsers once read patterns more loosely, and many on the web date from then. */
function fixFor(source: string): string {
  if (isValid(source, 'u')) return 'Inside [ ], put a backslash before each of ( ) [ ] { } / - |.';
  if (!isValid(source, '')) return 'Check its brackets and its repeats.';
  return 'Put a backslash only before a sign that has a meaning, and before every - in [ ] that is no range.';
}

export const badPattern: Rule = {
  name: 'bad-pattern',
  severity: 'error',
  *find(page) {
    for (const { source, at, mistake, isAttribute } of patternsIn(page)) {
      if (!mistake) continue;
      const outcome = isAttribute ? 'so it lets everything through' : 'so matches() fails';
      const message = `Browsers reject this pattern (${mistake.toLowerCase()}), ${outcome}.`;
      yield { at, message: `${message} ${fixFor(source)}` };
    }
  },
};
