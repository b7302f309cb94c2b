// Finds a model for each request.
import type { Request } from '../request/request.js';
import type { Blueprint } from './blueprint.js';
import { Model, type Occasion } from './model.js';
import { Reading } from './shape.js';

// Building a model takes far longer than filling one, so some blank ones are kept.
const MOST_SPARE = 32;
const MOST_SPARE_PARTS = 50_000;

/** Each round settles one more repeat whose `live-min` follows the rows of another. */
const MOST_ROUNDS = 4;

export class Models {
  readonly #blueprint: Blueprint;
  /** The last to have been used is at the end. */
  readonly #spare: Model[] = [];
  #spareParts = 0;

  constructor(blueprint: Blueprint) {
    this.#blueprint = blueprint;
  }

  /** Gives a model filled with the request, which is the caller's alone until it is released. */
  take(request: Request, lang: string, occasion: Occasion): Model {
    const fewestRows = new Map<string, number>();
    for (let round = 1; ; round++) {
      const model = this.#find(new Reading(request, fewestRows), lang);
      model.fill(request, occasion);
      // Only the answers tell how many rows there were that have posted nothing.
      const short = model.repeats.filter(
        ({ node, count, mayHaveMore }) => mayHaveMore && !node.off && count < node.fewest,
      );
      if (!short.length || round === MOST_ROUNDS) return model;
      for (const { node } of short) fewestRows.set(node.data.name!, node.fewest);
      this.release(model);
    }
  }

  release(model: Model): void {
    // So many rows are rare, and would push all the others out.
    if (model.rowParts > MOST_SPARE_PARTS / 10) return;
    model.forget();
    const spare = this.#spare;
    spare.push(model);
    this.#spareParts += model.parts;
    while (spare.length > MOST_SPARE || (spare.length > 1 && this.#spareParts > MOST_SPARE_PARTS))
      this.#remove(0);
  }

  #find(reading: Reading, lang: string): Model {
    const answers: string[] = [];
    const index = this.#spare.findLastIndex(
      ({ speaker, shape }) => speaker.lang === lang && shape.fits(reading, answers),
    );
    return index < 0 ? new Model(this.#blueprint, lang, reading) : this.#remove(index);
  }

  #remove(index: number): Model {
    const [model] = this.#spare.splice(index, 1) as [Model];
    this.#spareParts -= model.parts;
    return model;
  }
}
