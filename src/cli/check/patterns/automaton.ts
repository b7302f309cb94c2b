// A pattern as its characters, and the ways in which one may follow another.
import type { Pattern } from './parse-pattern.js';

export interface State {
  /** What it matches. An assertion matches nothing, so no way that needs one is counted. */
  source?: string;
  /** The states that may follow, each with the number of ways to get there. */
  next: Map<State, number>;
  isLast?: boolean;
}

interface Piece {
  first: State[];
  last: State[];
  mayBeEmpty: boolean;
}

const EMPTY: Piece = { first: [], last: [], mayBeEmpty: true };
const MOST_STATES = 300;
/** So many rounds are as slow as any number: the first around a loop, the second around anything. */
const MANY_AROUND_LOOP = 10;
const MANY = 25;

function isLoop(pattern: Pattern): boolean {
  if (pattern.kind !== 'repeat') return false;
  const { item, min, max } = pattern;
  return max - min >= MANY || (max >= MANY_AROUND_LOOP && hasLoop(item));
}

function hasLoop(pattern: Pattern): boolean {
  if (pattern.kind === 'character') return false;
  if (pattern.kind !== 'repeat') return pattern.items.some(hasLoop);
  return pattern.max - pattern.min >= MANY || hasLoop(pattern.item);
}

function link(from: State[], to: State[]): void {
  for (const { next } of from) for (const state of to) next.set(state, (next.get(state) ?? 0) + 1);
}

function join(before: Piece, after: Piece): Piece {
  link(before.last, after.first);
  return {
    first: before.mayBeEmpty ? [...before.first, ...after.first] : before.first,
    last: after.mayBeEmpty ? [...before.last, ...after.last] : after.last,
    mayBeEmpty: before.mayBeEmpty && after.mayBeEmpty,
  };
}

/** Gives nothing for a pattern that is too large to examine. */
export function statesOf(whole: Pattern): State[] | undefined {
  const states: State[] = [];
  let work = 0;
  const isTooLarge = (): boolean => states.length > MOST_STATES || ++work > MOST_STATES * 20;

  function repeat(item: Pattern, min: number, max: number): Piece {
    let piece = EMPTY;
    // From the end, as each optional round is tried only after the one before it.
    for (let round = max; round > 0 && !isTooLarge(); round--) {
      piece = join(build(item), piece);
      if (round > min) piece = { ...piece, mayBeEmpty: true };
    }
    return piece;
  }

  function build(pattern: Pattern): Piece {
    if (isTooLarge()) return EMPTY;
    if (pattern.kind === 'character') {
      const state: State = { source: pattern.source, next: new Map() };
      states.push(state);
      return { first: [state], last: [state], mayBeEmpty: false };
    }
    if (pattern.kind === 'repeat') {
      const { item, min, max } = pattern;
      if (!isLoop(pattern)) return repeat(item, min, max);
      const round = build(item);
      link(round.last, round.first);
      return min ? round : { ...round, mayBeEmpty: true };
    }
    const pieces = pattern.items.map(build);
    if (pattern.kind === 'sequence') return pieces.reduce(join, EMPTY);
    return {
      first: pieces.flatMap(({ first }) => first),
      last: pieces.flatMap(({ last }) => last),
      mayBeEmpty: pieces.some(({ mayBeEmpty }) => mayBeEmpty),
    };
  }

  for (const state of build(whole).last) state.isLast = true;
  return isTooLarge() ? undefined : states;
}
