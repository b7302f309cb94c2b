import type { Attributes } from '../form/given-data.js';
import { FormNode } from '../form/tree.js';
import { MAX_ROWS } from '../limits.js';
import { parseName, type Path } from '../names.js';
import type { Answers } from '../values.js';
import { SavedRows, type NameStyle } from './saved-rows.js';

export interface RepeatAttributes extends Attributes {
  readonly min?: number;
  readonly max?: number;
}

/** A list of rows, whose answers are nested under its name. */
export class Repeat<Data extends RepeatAttributes = RepeatAttributes> extends FormNode<Data> {
  readonly saved = new SavedRows();
  /** Where its rows begin in the list, after any that the page has drawn itself. */
  firstRow = 0;

  override emptyValue(): Answers[] {
    const length = this.firstRow + this.children.filter((child) => child instanceof Row).length;
    return Array.from({ length }, () => ({}));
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

export const nameOfRow = (name: string, index: number, style: NameStyle): string =>
  style === 'django' ? `${name}-${index}` : `${name}[${index}]`;

/** The name that a row's field is posted under: `age` in `guests[0]` is `guests[0][age]`. */
export function nameInRow(rowName: string, name: string, style: NameStyle): string {
  if (style === 'dot') return `${rowName}.${name}`;
  if (style === 'django') return `${rowName}-${name}`;
  return `${rowName}[${parseName(name).join('][')}]${name.endsWith('[]') ? '[]' : ''}`;
}
