// A model is built for a request's shape: its rows, and how many values its open lists have. It then
// fits every request of that shape, and holds none of its answers.
import { MAX_UNLISTED_VALUES } from '../../core/limits.js';
import { isText } from '../../core/values.js';
import type { Posted, Request } from '../request/request.js';

/** A request while its shape is being read. */
export class Reading {
  /** What it has in each row that has been found so far, by the row's name. */
  readonly rowNames = new Map<string, string[]>();

  constructor(
    readonly request: Request,
    /** The fewest rows that repeats have turned out to need, by their names. */
    readonly fewestRows: ReadonlyMap<string, number>,
  ) {}
}

export class Shape {
  readonly #questions: { ask: (reading: Reading) => unknown; answer: string }[] = [];
  #reading: Reading | undefined;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  /** The answer has to be plain data, with no text of the user's in it. */
  ask<Answer>(ask: (reading: Reading) => Answer): Answer {
    const answer = ask(this.#reading!);
    this.#questions.push({ ask, answer: JSON.stringify(answer) });
    return answer;
  }

  /** Lets go of the request. */
  close(): void {
    this.#reading = undefined;
  }

  /**
   * Each question follows from the answers before it, and no shape gets past a wrong one. So the
   * request's own `answers` serve all the shapes that are tried, and none is asked twice.
   */
  fits(reading: Reading, answers: string[]): boolean {
    return this.#questions.every(
      ({ ask, answer }, index) => (answers[index] ??= JSON.stringify(ask(reading))) === answer,
    );
  }
}

/** The texts that a list with no options in the HTML is to offer. */
export const unlistedIn = (values: readonly Posted[]): string[] =>
  [...new Set(values.filter(isText).filter(Boolean))].slice(0, MAX_UNLISTED_VALUES);
