import type { Answer } from './tree.js';

/** @sealed */
export interface Watcher {
  run: () => void;
  /** None for one that follows every answer. */
  needs: Answer[] | undefined;
  position: number;
  isDue: boolean;
}

/** Runs each watcher, in a set order, when an answer that it needs has changed, and no others. */
export class Watchers {
  readonly #byAnswer = new Map<Answer, Watcher[]>();
  readonly #followAll: Watcher[] = [];
  #queue: Watcher[] = [];
  // The stretch of the queue that holds due watchers.
  #first = 0;
  #last = -1;

  add(needs: Answer[] | undefined, run: () => void): Watcher {
    const watcher: Watcher = { run, needs, position: 0, isDue: true };
    if (!needs) this.#followAll.push(watcher);
    for (const answer of needs ?? [])
      if (!this.#byAnswer.get(answer)?.push(watcher)) this.#byAnswer.set(answer, [watcher]);
    return watcher;
  }

  /** Sets the order of all that have been added. Each is due a first run. */
  start(queue: Watcher[]): void {
    this.#queue = queue;
    queue.forEach((watcher, position) => (watcher.position = position));
    this.#last = queue.length - 1;
  }

  invalidate(answer: Answer): void {
    for (const watchers of [this.#byAnswer.get(answer) ?? [], this.#followAll]) {
      for (const watcher of watchers) {
        watcher.isDue = true;
        this.#first = Math.min(this.#first, watcher.position);
        this.#last = Math.max(this.#last, watcher.position);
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
}
