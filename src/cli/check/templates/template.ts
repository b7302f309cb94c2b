import type { Span } from '../finding.js';
import { countBefore } from '../sorted.js';
import type { Part } from './part.js';

/** An `if` and its `else` are two branches of one block. */
export interface Branch {
  block: number;
  id: number;
}

const OUTERMOST: Branch = { block: 0, id: 0 };

/** A file's template parts, comments aside, and the blocks that they make. */
export class Template {
  readonly #parts: Part[];
  /** The branch that follows each part. */
  readonly #branches: Branch[];

  constructor(parts: Part[]) {
    this.#parts = parts.filter(({ isComment }) => !isComment);
    const open = [OUTERMOST];
    let last = 0;
    this.#branches = this.#parts.map(({ closes = 0, opens = 0 }) => {
      const [closed] = open.splice(Math.max(open.length - closes, 0));
      // The end of a block whose beginning wasn't recognised.
      if (!open.length) open.push({ block: ++last, id: last });
      for (let count = 0; count < opens; count++)
        open.push({ id: ++last, block: closed && !count ? closed.block : last });
      return open.at(-1)!;
    });
  }

  partsIn({ start, end }: Span): Part[] {
    return this.#parts.slice(this.#countBefore(start), this.#countBefore(end));
  }

  branchAt(offset: number): Branch {
    return this.#branches[this.#countBefore(offset) - 1] ?? OUTERMOST;
  }

  #countBefore(offset: number): number {
    return countBefore(this.#parts, offset, ({ start }) => start);
  }
}
