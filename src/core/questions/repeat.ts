import type { Conditions, Following } from '../form/conditions.js';
import type { Attributes } from '../form/given-data.js';
import { FormNode } from '../form/tree.js';
import { MAX_ROWS } from '../limits.js';
import { getAt, parseName, setAt } from '../names.js';
import { toList, type Answers } from '../values.js';
import { Row } from './row.js';
import { SavedRows, type NameStyle } from './saved-rows.js';
import { SpareRows } from './spare-rows.js';

export interface RepeatAttributes extends Attributes {
  readonly min?: number;
  readonly max?: number;
}

/** A list of rows, whose answers are nested under its name. */
export class Repeat<Data extends RepeatAttributes = RepeatAttributes>
  extends FormNode<Data>
  implements Following
{
  override hasCountLimits = true;
  readonly saved = new SavedRows();
  readonly spare = new SpareRows();
  /** Where its rows begin in the list, after any that the page has drawn itself. */
  firstRow = 0;

  get rows(): Row[] {
    return this.children.filter((child) => child instanceof Row);
  }

  get fewest(): number {
    const { min, max = MAX_ROWS } = this.live ?? {};
    // A live limit wins over a plain one that it crosses.
    return Math.min(Number(min ?? Math.min(this.data.min ?? 1, +max)), MAX_ROWS);
  }

  get most(): number {
    const max = Number(this.live?.max ?? this.data.max ?? MAX_ROWS);
    return Math.min(Math.max(max, this.fewest), MAX_ROWS);
  }

  /** Its limits follow the answers, so the rows beyond them may return. */
  get isLive(): boolean {
    return !!(this.data.liveMin || this.data.liveMax);
  }

  override emptyValue(asTyped?: boolean): Answers[] {
    const { length } = this.rows;
    const count = asTyped || !this.isLive ? length : Math.min(length, this.most);
    return Array.from({ length: this.firstRow + count }, () => ({}));
  }

  /** The page may have drawn the first rows of its list itself. */
  override withEarlier(rows: unknown, earlier: object): unknown {
    const drawn = Object.entries(getAt(earlier, this.answer!.path) ?? {});
    return drawn.reduce((list, [key, row]) => setAt(list, [key], row), rows);
  }

  /** How many rows it holds when `wanted` are asked for. */
  fit(wanted: number): number {
    const fewest = Number(this.live?.min ?? this.data.min ?? 1);
    return Math.min(Math.max(wanted, fewest), this.isLive ? MAX_ROWS : this.most);
  }

  /** Rows beyond a live limit only leave the path, and so keep their answers. */
  follow(conditions: Conditions): void {
    if (!this.isLive) return;
    const needs = toList(this.answer);
    this.rows.forEach((row, index) =>
      conditions.showIf(row, { needs, evaluate: () => index < this.most }),
    );
  }
}

export const nameOfRow = (name: string, index: number, style: NameStyle): string =>
  style === 'django' ? `${name}-${index}` : `${name}[${index}]`;

/** The name that a row's field is posted under: `age` in `guests[0]` is `guests[0][age]`. */
export function nameInRow(rowName: string, name: string, style: NameStyle): string {
  if (style === 'dot') return `${rowName}.${name}`;
  if (style === 'django') return `${rowName}-${name}`;
  return `${rowName}[${parseName(name).join('][')}]${name.endsWith('[]') ? '[]' : ''}`;
}

/** A field's name within its row, whose own name is `prefix`. */
export function localName(given: string, prefix: string): string {
  // A widget may add an input, named after one that has its full name already.
  if (given.startsWith(prefix)) return given.slice(prefix.length).replace(/^[.-]/, '');
  // As Django's `empty_form` names them.
  return given.replace(/^.*-__prefix__-/, '');
}
