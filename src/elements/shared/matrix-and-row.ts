import type { FormNode } from '../../core/form/tree.js';
import { nodesUpToMatrix } from '../../core/questions/matrix-row.js';
import type { Offer } from '../../core/questions/offers.js';

export const columns = Symbol();
export const defaultsOf = Symbol();
export const showFault = Symbol();

/** What an option offers, with its node. */
export interface Column extends Offer {
  node: FormNode;
}

/** What a row asks of the matrix that it is in. */
export interface RowHolder extends HTMLElement {
  required: boolean;
  disabled: boolean;
  multiple: boolean;
  readonly [columns]: readonly Column[];
  /** The values that its markup chooses in the row of that name. */
  [defaultsOf](row: string): string[];
}

/** What a matrix asks of a row. */
export interface MarkableRow {
  /** Marks it as one that the error is about. `note` says why, where the error may be far off. */
  [showFault](isFaulty: boolean, note: string): void;
}

/** A disabled row or column is off the path too, but it shows. */
export const isShown = (node: FormNode): boolean =>
  !nodesUpToMatrix(node).some(({ hidden }) => hidden);
