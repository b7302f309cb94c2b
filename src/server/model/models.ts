// Finds a model for each request.
import type { Request } from '../request/request.js';
import { Model, type Blueprint, type Occasion } from './model.js';

/** Building a model takes far longer than filling one, so a few blank ones are kept. */
const MOST_SPARE = 16;

/** Each round settles one more repeat whose `live-min` follows the rows of another. */
const MOST_ROUNDS = 4;

export class Models {
  readonly #blueprint: Blueprint;
  readonly #spare: Model[] = [];

  constructor(blueprint: Blueprint) {
    this.#blueprint = blueprint;
  }

  /** Gives a model filled with the request, which is the caller's alone until it is released. */
  take(request: Request, lang: string, occasion: Occasion): Model {
    const index = this.#spare.findLastIndex(({ speaker }) => speaker.lang === lang);
    let model = index < 0 ? undefined : this.#spare.splice(index, 1)[0];
    const fewestRows = new Map<string, number>();
    for (let round = 1; ; round++) {
      model ??= new Model(this.#blueprint, lang, request, fewestRows);
      model.fill(request, occasion);
      // Only the answers tell how many rows there were that have posted nothing.
      const short = model.repeats.filter(
        ({ node, count, mayHaveMore }) => mayHaveMore && !node.off && count < node.fewest,
      );
      if (!short.length || round === MOST_ROUNDS) return model;
      for (const { node } of short) fewestRows.set(node.data.name!, node.fewest);
      model = undefined;
    }
  }

  release(model: Model): void {
    if (!model.isReusable) return;
    model.forget();
    if (this.#spare.push(model) > MOST_SPARE) this.#spare.shift();
  }
}
