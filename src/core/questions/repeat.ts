import type { Attributes } from '../form/given-data.js';
import { FormNode } from '../form/tree.js';
import { MAX_ROWS } from '../limits.js';
import { parseName, type Path } from '../names.js';
import type { Answers } from '../values.js';

export interface RepeatAttributes extends Attributes {
  readonly min?: number;
  readonly max?: number;
}

/** A list of rows, whose answers are nested under its name. */
export class Repeat<Data extends RepeatAttributes = RepeatAttributes> extends FormNode<Data> {
  override emptyValue(): Answers[] {
    return this.children.flatMap((child) => (child instanceof Row ? {} : []));
  }

  /** How many rows it has when `wanted` are asked for. */
  fit(wanted: number): number {
    const { min = 1, max = MAX_ROWS } = this.data;
    return Math.min(Math.max(Math.min(wanted, max), min), MAX_ROWS);
  }
}

export class Row extends FormNode {
  /** Where its answers are nested, such as `guests.0`. Its expressions look there first. */
  path: Path = [];
  /** Which row it is, in words. */
  caption = '';
}

/** The rows that a node is in, or is, the innermost first. */
export function rowsAround(node: FormNode | undefined): Row[] {
  const rows: Row[] = [];
  for (; node; node = node.parent) if (node instanceof Row) rows.push(node);
  return rows;
}

/** The name that a row's field is posted under: `age` in `guests[0]` is `guests[0][age]`. */
export function nameInRow(rowName: string, name: string, isDotted: boolean): string {
  if (isDotted) return `${rowName}.${name}`;
  return `${rowName}[${parseName(name).join('][')}]${name.endsWith('[]') ? '[]' : ''}`;
}
