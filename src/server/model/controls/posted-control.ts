import type { ControlData } from '../../../core/form/given-data.js';
import { Control } from '../../../core/form/tree.js';
import type { ControlPart } from '../../markup/parts.js';
import type { Posted } from '../../request/request.js';

/** The values under a name that no control has accounted for yet. */
export class Unclaimed {
  readonly #values: readonly Posted[];
  /** How many of each are left. */
  readonly #counts = new Map<Posted, number>();
  #size: number;
  #next = 0;

  constructor(values: readonly Posted[]) {
    this.#values = values;
    this.#size = values.length;
    for (const value of values) this.#counts.set(value, (this.#counts.get(value) ?? 0) + 1);
  }

  get size(): number {
    return this.#size;
  }

  /** Gives whether it was there. */
  claim(value: Posted): boolean {
    const count = this.#counts.get(value);
    if (!count) return false;
    this.#counts.set(value, count - 1);
    this.#size--;
    return true;
  }

  /** The first text that is left. */
  claimText(): string | undefined {
    while (this.#next < this.#values.length) {
      const value = this.#values[this.#next++]!;
      if (typeof value === 'string' && this.claim(value)) return value;
    }
    return undefined;
  }
}

/** The values under one name. */
export interface Delivery {
  readonly values: readonly Posted[];
  /** The same, less those of hidden twins. */
  readonly picked: readonly Posted[];
  /** Whether it is among `picked`. */
  has(value: Posted): boolean;
  /** Brings the controls that share the name up to date with the path. */
  refresh(): void;
}

/** A control that is put in the state in which it would have posted a request's values. */
export abstract class PostedControl<Data extends ControlData = ControlData> extends Control<Data> {
  readonly markup: ControlPart;

  constructor(data: Data, markup: ControlPart, name: string) {
    super(data);
    this.markup = markup;
    this.name = name;
  }

  /** Whether the user can leave it with no answer. */
  get mayBeBlank(): boolean {
    return true;
  }

  /** Takes what is posted under its name, whether or not it is on the path. */
  abstract take(delivery: Delivery): void;

  /** Takes from `unclaimed` what it would have posted. */
  abstract claim(unclaimed: Unclaimed): void;
}
