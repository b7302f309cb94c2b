export type Severity = 'error' | 'warning';

/** A stretch of the file's text, by offsets from 0. */
export interface Span {
  start: number;
  end: number;
}

export interface Finding {
  file: string;
  /** Both count from 1. */
  line: number;
  column: number;
  rule: string;
  severity: Severity;
  /** What is wrong, and the fix. */
  message: string;
  /** How many characters are at fault. */
  length: number;
}
