import type { Item } from '../definition/items.js';
import type { Scalar } from '../definition/options.js';
import type { Term } from './terms.js';

/** Where an expression stands, and what is taken for granted there. */
export interface Scope {
  /** The page, panel or question that has it. */
  item: Item;
  /** Tells which questions the user has yet to come to. Those have their defaults, or are blank. */
  isUnasked?: (item: Item) => boolean;
  /** A question that is known to have an answer. */
  filled?: Item;
  /** One that is known to have none. */
  blank?: Item;
  /** The option or row that `{item}` stands for. */
  option?: Scalar;
  /** In the condition of `sumInArray` and its kin, the row whose names come first. */
  row?: Item;
  /** Gathers the questions that it reads, directly or through calculated values. */
  reads?: Set<Item>;
  /** Is told where the translation may give another result. */
  warn(message: string): void;
  /** Is told what a reader would wonder at, though the result is the same. */
  note(message: string): void;
}

/** Is handed down to what has to translate an expression inside another. */
export type Translate = (source: string, scope: Scope) => Term;

export const quietScope = (item: Item, facts?: Partial<Scope>): Scope => ({
  item,
  warn() {},
  note() {},
  ...facts,
});
