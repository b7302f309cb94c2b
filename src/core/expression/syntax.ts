// What an expression is once it has been read. It knows nothing yet of fields or functions.
import type { Path } from '../names.js';

/** @sealed */
export interface Call {
  kind: 'call';
  name: string;
  inputs: Syntax[];
  /** Counted from 1. */
  position: number;
}

/** `each for rows`. @sealed */
export interface Loop {
  kind: 'loop';
  each: Syntax;
  rows: Path;
}

export type Syntax =
  | { kind: 'value'; value: unknown }
  | { kind: 'name'; path: Path }
  | { kind: 'list'; items: Syntax[] }
  | { kind: 'not'; inner: Syntax }
  /** `symbol` is a key of `OPERATORS`, or `and` or `or`. */
  | { kind: 'operation'; symbol: string; left: Syntax; right: Syntax }
  | Call
  | Loop;

/** @sealed */
export interface Expression {
  syntax: Syntax;
  /** With those in a loop, which may have no row to be compiled for. */
  calls: Call[];
  hasLoop: boolean;
}
