import { wholePattern } from '../../../core/pattern.js';
import type { Span } from '../finding.js';
import { named } from '../markup/tag.js';
import type { Page } from '../page.js';

export interface WrittenPattern {
  source: string;
  at: Span;
  /** Why browsers reject it, if they do. */
  mistake?: string;
  isAttribute: boolean;
}

function read(source: string, at: Span, isAttribute: boolean): WrittenPattern {
  try {
    wholePattern(source);
    return { source, at, isAttribute };
  } catch (fault) {
    return { source, at, isAttribute, mistake: (fault as Error).message.split(': ').at(-1) };
  }
}

/** Every `pattern`, and every pattern that is written out in a call of `matches()`. */
export function* patternsIn({ tags, formulas }: Page): Iterable<WrittenPattern> {
  for (const tag of tags.filter(named('wf-input', 'input'))) {
    const attribute = tag.attributes.get('pattern');
    if (attribute) yield read(attribute.value, attribute.spanOf(), true);
  }
  for (const formula of formulas)
    for (const { name, inputs } of formula.expression?.calls ?? []) {
      const [, pattern] = inputs;
      if (name === 'matches' && pattern?.kind === 'value')
        yield read(`${pattern.value}`, formula.spanOfValue(pattern.value), false);
    }
}
