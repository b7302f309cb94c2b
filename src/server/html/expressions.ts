// Where in an element's attributes its expressions are.
import { splitTemplate } from '../../core/expression/template.js';
import type { Element } from './elements.js';

/** Attributes that are one expression. */
const WHOLE = /^((show|disabled|required|valid|end)-if|expression)$/;
/** Attributes that are text with `{expression}` in it. */
const IN_BRACES = /^(live-(label|hint|description|min|max|value)|src)$/;

export interface WrittenExpression {
  attribute: string;
  source: string;
  /** Where it begins in the attribute's value, from 0. */
  offset: number;
}

function inBraces(attribute: string, text: string): WrittenExpression[] {
  let end = 0;
  return splitTemplate(text).flatMap((source, index) => {
    const offset = end;
    // Each part but the last is followed by a brace.
    end += source.length + 1;
    return index % 2 ? { attribute, source, offset } : [];
  });
}

/** Only the kit's own elements have any. */
export function expressionsOf({ tagName, attrs }: Element): WrittenExpression[] {
  if (!tagName.startsWith('wf-')) return [];
  return attrs.flatMap(({ name, value }) => {
    if (IN_BRACES.test(name)) return inBraces(name, value);
    return WHOLE.test(name) && value ? { attribute: name, source: value, offset: 0 } : [];
  });
}
