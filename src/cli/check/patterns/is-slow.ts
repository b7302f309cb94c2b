// A pattern takes exponential time if a loop in it can match one text in two ways: each round then
// doubles the ways that are tried before a failure. That is found without running the pattern.
import { wholePattern } from '../../../core/pattern.js';
import { statesOf, type State } from './automaton.js';
import { parsePattern } from './parse-pattern.js';

const LONGEST_PATTERN = 2000;
const MOST_STEPS = 200_000;

const ASCII = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index)).join('');
/** Two classes overlap if both match one of these, or one of the pattern's own characters. */
const SAMPLES = `${ASCII}\t\u00a0éÉßяЯαع٣中あ\u0301€😀`;

/** By state, a bit for each sample that it matches. */
type Matches = Map<State, bigint>;

const escapedIn = (source: string): string =>
  String.fromCodePoint(
    ...Array.from(source.matchAll(/\\u\{?([\da-f]{4,5})/gi), ([, digits]) => parseInt(digits, 16)),
  );

function matchesOf(states: State[], samples: string[]): Matches {
  const bySource = new Map<string | undefined, bigint>([[undefined, 0n]]);
  for (const { source } of states) {
    if (bySource.has(source)) continue;
    const pattern = wholePattern(source!);
    bySource.set(source, BigInt(`0b${samples.map((sample) => +pattern.test(sample)).join('')}`));
  }
  return new Map(states.map((state) => [state, bySource.get(state.source)!]));
}

function reachedFrom(start: State, matches: Matches): Set<State> {
  const reached = new Set([start]);
  for (const { next } of reached)
    for (const state of next.keys()) if (matches.get(state)) reached.add(state);
  return reached;
}

/** The sets of states that lead to each other. */
function loopsIn(states: State[], matches: Matches): State[][] {
  const left = new Set(states.filter((state) => matches.get(state)));
  const reach = new Map([...left].map((state) => [state, reachedFrom(state, matches)]));
  return Array.from(left, (state) => {
    const loop = [...reach.get(state)!].filter((other) => reach.get(other)!.has(state));
    for (const other of loop) left.delete(other);
    return loop;
  });
}

/** Whether two ways through a loop can part and meet again on the same text. */
function isAmbiguous(loop: State[], matches: Matches): boolean {
  const nextOf = loop.map(({ next }) => loop.flatMap((to, index) => (next.has(to) ? index : [])));
  if (loop.some(({ next }) => loop.some((to) => next.get(to)! > 1))) return true;
  const { length } = loop;
  const pairs = new Set(loop.map((_, index) => index * length + index));
  let steps = 0;
  for (const pair of pairs) {
    const [one, other] = [Math.floor(pair / length), pair % length];
    for (const first of nextOf[one])
      for (const second of nextOf[other]) {
        if (++steps > MOST_STEPS) return false;
        if (!(matches.get(loop[first])! & matches.get(loop[second])!)) continue;
        if (first === second && one !== other) return true;
        pairs.add(first * length + second);
      }
  }
  return false;
}

/** As `(.|\s)*`, which matches whatever follows, and so has no failure to go back from. */
function takesAnything(loop: State[], matches: Matches, everything: bigint): boolean {
  const taken = ({ next }: State): bigint =>
    loop.reduce((all, state) => (next.has(state) ? all | matches.get(state)! : all), 0n);
  return loop.every((state) => state.isLast && taken(state) === everything);
}

/** `source` has to be a valid pattern. One that is too large to examine passes. */
export function isSlow(source: string): boolean {
  if (source.length > LONGEST_PATTERN || !/\)[*+{]/.test(source)) return false;
  const samples = [...new Set(SAMPLES + source + escapedIn(source))];
  const everything = (1n << BigInt(samples.length)) - 1n;
  return parsePattern(source).some((pattern) => {
    const states = statesOf(pattern) ?? [];
    const matches = matchesOf(states, samples);
    return loopsIn(states, matches).some(
      (loop) => isAmbiguous(loop, matches) && !takesAnything(loop, matches, everything),
    );
  });
}
