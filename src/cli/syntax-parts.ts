// What the commands need to go through an expression.
import type { Syntax } from '../core/expression/syntax.js';
import type { Path } from '../core/names.js';

export function innerOf(syntax: Syntax): Syntax[] {
  if (syntax.kind === 'list') return syntax.items;
  if (syntax.kind === 'call') return syntax.inputs;
  if (syntax.kind === 'not') return [syntax.inner];
  if (syntax.kind === 'loop') return [syntax.each];
  return syntax.kind === 'operation' ? [syntax.left, syntax.right] : [];
}

/** The name that it reads: its own, or a loop's rows. */
export function pathOf(syntax: Syntax): Path | undefined {
  if (syntax.kind === 'loop') return syntax.rows;
  return syntax.kind === 'name' ? syntax.path : undefined;
}
