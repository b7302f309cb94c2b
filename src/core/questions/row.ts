import { FormNode } from '../form/tree.js';
import type { Path } from '../names.js';

/** One row of a repeat. */
export class Row extends FormNode {
  /** Where its answers are nested, such as `guests.0`. Its expressions look there first. */
  path: Path = [];
  /** Which row it is, in words. */
  caption = '';
  /** What its fields are posted under, such as `guests[2]` or `form-2`. */
  name = '';
  /** Its `path` as a name. The rows that are gone leave no gaps in it. */
  valueName = '';
  /** That of the saved record which it stands for, if any. */
  id = '';

  override nameInValue(name: string): string {
    if (!name.startsWith(this.name)) return name;
    return this.valueName + name.slice(this.name.length).replace(/^-/, '.');
  }
}

/** The rows that a node is in, or is, the innermost first. */
export function rowsAround(node: FormNode | undefined): Row[] {
  const rows: Row[] = [];
  for (; node; node = node.parent) if (node instanceof Row) rows.push(node);
  return rows;
}
