/** A place in the HTML. Both count from 1. */
export interface Place {
  line: number;
  column: number;
}

/** A mistake in the HTML that is given to `compile`. */
export class MarkupError extends Error {
  override name = 'MarkupError';
  readonly line: number;
  readonly column: number;

  constructor(message: string, { line, column }: Place = { line: 1, column: 1 }) {
    super(`${message} (line ${line}, column ${column})`);
    this.line = line;
    this.column = column;
  }
}
