import { Answer, type FormNode } from './tree.js';

/** What something may depend on: an answer, whether a node is on the path, or a kept result. */
export type Need = Answer | FormNode | Kept;

/** A part of an expression whose result is kept until one of its needs changes. */
export class Kept<Result = unknown> {
  /** Its place in the order of evaluation, if a condition needs it. */
  rank = Infinity;
  isStale = true;
  #result: Result | undefined;
  #fault: { cause: unknown } | undefined;
  readonly #evaluate: (rank: number) => Result;

  constructor(
    readonly needs: Need[],
    evaluate: (rank: number) => Result,
  ) {
    this.#evaluate = evaluate;
  }

  read(): Result {
    if (this.isStale) {
      this.isStale = false;
      this.#fault = undefined;
      try {
        this.#result = this.#evaluate(this.rank);
      } catch (cause) {
        this.#fault = { cause };
      }
    }
    if (this.#fault) throw this.#fault.cause;
    return this.#result as Result;
  }
}

/** @sealed */
export interface Watcher {
  run: () => void;
  /** None for one that follows every answer. */
  needs: Need[] | undefined;
  position: number;
  isDue: boolean;
}

/** Runs each watcher, in a set order, when something that it needs has changed, and no others. */
export class Watchers {
  readonly #byNeed = new Map<Need, (Watcher | Kept)[]>();
  readonly #followAll: Watcher[] = [];
  #queue: Watcher[] = [];
  // The stretch of the queue that holds due watchers.
  #first = 0;
  #last = -1;

  add(needs: Need[] | undefined, run: () => void): Watcher {
    const watcher: Watcher = { run, needs, position: 0, isDue: true };
    if (!needs) this.#followAll.push(watcher);
    return this.#enlist(watcher);
  }

  keep<Result>(needs: Need[], evaluate: (rank: number) => Result): Kept<Result> {
    return this.#enlist(new Kept(needs, evaluate));
  }

  /** Sets the order of all that have been added. Each is due a first run. */
  start(queue: Watcher[]): void {
    this.#queue = queue;
    queue.forEach((watcher, position) => (watcher.position = position));
    this.#last = queue.length - 1;
  }

  invalidate(changed: Need): void {
    if (changed instanceof Answer) for (const watcher of this.#followAll) this.#makeDue(watcher);
    const stale = [changed];
    for (const need of stale) {
      for (const reader of this.#byNeed.get(need) ?? []) {
        if (!(reader instanceof Kept)) this.#makeDue(reader);
        // The readers of one that is stale already have been told.
        else if (!reader.isStale) {
          reader.isStale = true;
          stale.push(reader);
        }
      }
    }
  }

  /**
   * Runs those that are due. One round is enough unless a function reads a later condition's
   * field. Gives `false` if they keep each other going.
   */
  run(): boolean {
    let round = 0;
    const isEndless = (): boolean => round > this.#followAll.length + 2;
    for (; this.#first <= this.#last && !isEndless(); round++) {
      const first = this.#first;
      this.#first = Infinity;
      for (let position = first; position <= this.#last; position++) {
        const watcher = this.#queue[position]!;
        if (!watcher.isDue) continue;
        watcher.isDue = false;
        watcher.run();
      }
    }
    const isSettled = this.#first > this.#last;
    this.#first = Infinity;
    this.#last = -1;
    return isSettled;
  }

  #enlist<Reader extends Watcher | Kept>(reader: Reader): Reader {
    for (const need of reader.needs ?? [])
      if (!this.#byNeed.get(need)?.push(reader)) this.#byNeed.set(need, [reader]);
    return reader;
  }

  #makeDue(watcher: Watcher): void {
    watcher.isDue = true;
    this.#first = Math.min(this.#first, watcher.position);
    this.#last = Math.max(this.#last, watcher.position);
  }
}
