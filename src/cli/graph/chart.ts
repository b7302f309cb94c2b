// A flowchart, as data.

export interface Box {
  id: string;
  kind: 'terminal' | 'step' | 'condition' | 'deadEnd';
  text: string;
}

/** Goes around a step and the steps of the workflows inside it. */
export interface Frame {
  id: string;
  kind: 'frame';
  items: Item[];
}

export type Item = Box | Frame;

/** The start of an arrow. */
export interface Exit {
  from: Box;
  label?: 'yes' | 'no' | 'Skip';
}

export class Chart {
  readonly items: Item[] = [];
  readonly arrows: (Exit & { to: Box })[] = [];
  #open = this.items;
  #count = 0;

  /** Adds a box that each of `exits` leads to. Its id is never the author's, which may be `end`. */
  add(kind: Box['kind'], text: string, exits: Exit[]): Box {
    const box = { id: `n${++this.#count}`, kind, text };
    this.#open.push(box);
    for (const exit of exits) this.arrows.push({ ...exit, to: box });
    return box;
  }

  /** Puts a frame around what `draw` adds. */
  framed<Result>(draw: () => Result): Result {
    const outer = this.#open;
    const frame: Frame = { id: `n${++this.#count}`, kind: 'frame', items: [] };
    outer.push(frame);
    this.#open = frame.items;
    const result = draw();
    this.#open = outer;
    return result;
  }
}
