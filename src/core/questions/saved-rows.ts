import { MAX_ROWS } from '../limits.js';

export type NameStyle = 'brackets' | 'dot' | 'django';

/** A saved record's id, and the index that its row is posted under. */
export type RowPlace = [id: string, index: number];

/** @sealed */
export interface Numbering {
  /** One for each row. */
  indexes: number[];
  /** The saved rows that are to be posted as removed. */
  removed: RowPlace[];
}

/**
 * The rows of a repeat that stand for saved records, known by their ids. A row counts as removed
 * only if the user or a script has taken it out: one that is merely absent may never have been seen.
 */
export class SavedRows {
  #places = new Map<string, number>();
  #removed = new Set<string>();
  /** The saved rows around the repeat, which these rows are part of. */
  #owner: string | undefined;

  get removed(): RowPlace[] {
    return [...this.#places].filter(([id]) => this.#removed.has(id));
  }

  /** Forgets all but these removals. */
  restore(removed: RowPlace[]): void {
    this.#places = new Map(removed);
    this.#removed = new Set(this.#places.keys());
    this.#owner = undefined;
  }

  remove(id: string): void {
    if (id) this.#removed.add(id);
  }

  /** A script has given rows with these ids. If every one is new, it is another record's list. */
  replaceWith(ids: string[]): void {
    const given = new Set(ids.filter(Boolean));
    if (given.size && ![...given].some((id) => this.#places.has(id))) return this.restore([]);
    this.#removed = new Set([...this.#places.keys()].filter((id) => !given.has(id)));
  }

  /** Numbers the rows that have these ids, blank for a new one. A saved row keeps its index. */
  number(ids: string[], style: NameStyle, owner: string): Numbering {
    if (owner !== (this.#owner ?? owner)) this.restore([]);
    this.#owner = owner;
    const present = new Set(ids);
    const places = new Map(
      [...this.#places].filter(([id]) => present.has(id) || this.#removed.has(id)),
    );
    const taken = new Set(places.values());
    let free = 0;
    const indexes = ids.map((id, position) => {
      // Django takes its first forms for the saved ones.
      if (!id && style === 'django') return 2 * MAX_ROWS + position;
      while (taken.has(free)) free++;
      const index = places.get(id) ?? free++;
      if (id) places.set(id, index);
      return index;
    });
    this.#places = places;
    const removed = this.removed.filter(([id]) => !present.has(id));
    return style === 'brackets' ? { indexes, removed } : withoutGaps({ indexes, removed });
  }
}

/** ASP.NET and Django stop reading at the first index that is missing. */
function withoutGaps({ indexes, removed }: Numbering): Numbering {
  const all = [...indexes, ...removed.map(([, index]) => index)].sort((a, b) => a - b);
  const ranks = new Map(all.map((index, rank) => [index, rank]));
  return {
    indexes: indexes.map((index) => ranks.get(index)!),
    removed: removed.map(([id, index]) => [id, ranks.get(index)!]),
  };
}
