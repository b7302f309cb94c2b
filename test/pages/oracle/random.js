/** The same seed gives the same choices, in Node and in a page. */
export class Random {
  #state = 0;

  constructor(seed) {
    for (const character of `${seed}`)
      this.#state = Math.imul(this.#state ^ character.codePointAt(0), 0x01000193) + 1;
  }

  /** A whole number from 0, and less than `count`. */
  below(count) {
    let bits = (this.#state = (this.#state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) % count;
  }

  oneIn(count) {
    return this.below(count) === 0;
  }

  pick(items) {
    return items.length ? items[this.below(items.length)] : undefined;
  }

  /** One of `items`, one time in `count`. */
  maybe(count, ...items) {
    return this.oneIn(count) ? this.pick(items) : undefined;
  }

  shuffled(items) {
    const rest = [...items];
    return items.map(() => rest.splice(this.below(rest.length), 1)[0]);
  }

  /** Gives a function that deals all of `items` before it repeats one. */
  dealer(items) {
    let deck = [];
    return () => (deck.length ? deck : (deck = this.shuffled(items))).pop();
  }
}
