import { isSlow } from '../patterns/is-slow.js';
import { patternsIn } from '../patterns/written-patterns.js';
import type { Rule } from './rule.js';

const MESSAGE =
  'This pattern can match one text in very many ways, so a wrong answer of some 40 characters can hang a browser or a server. Leave one way: in place of (\\w+-?)+, write \\w+(-\\w+)*.';

export const slowPattern: Rule = {
  name: 'slow-pattern',
  severity: 'warning',
  *find(page) {
    const verdicts = new Map<string, boolean>();
    for (const { source, at, mistake } of patternsIn(page)) {
      if (!verdicts.has(source)) verdicts.set(source, !mistake && isSlow(source));
      if (verdicts.get(source)) yield { at, message: MESSAGE };
    }
  },
};
