import type { Place } from '../../server/html/markup-error.js';
import { countBefore } from './sorted.js';

/** Finds places in a text whose lines end in `\n`. */
export class Lines {
  readonly #starts: number[];

  constructor(text: string) {
    this.#starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  }

  placeOf(offset: number): Place {
    const line = countBefore(this.#starts, offset + 1, (start) => start);
    return { line, column: offset - this.#starts[line - 1] + 1 };
  }
}
