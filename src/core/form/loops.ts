// `x for rows`.
import { compile, type Evaluate } from '../expression/compile.js';
import type { Loop } from '../expression/syntax.js';
import { keyOf, type Path } from '../names.js';
import { Row } from '../questions/row.js';
import type { Kept, Need } from './answer-watchers.js';
import { readAnswer } from './answers.js';
import type { Formulas, Place } from './formulas.js';
import { TOP, type Names } from './names-in-expressions.js';
import { isOnPath } from './path.js';
import type { Answer } from './tree.js';

/** @sealed */
interface FoundRow {
  path: Path;
  needs: Need[];
  isThere: (rank: number) => boolean;
}

/** @sealed */
interface FoundList {
  key: string;
  row: Path;
  needs: Need[];
  rows: () => FoundRow[];
}

const OFF_THE_PATH = Symbol();

function rowsOf(names: Names, list: Path, repeat: Answer | undefined): FoundRow[] {
  // Repeats in several branches may have one name, and so several rows one index.
  const byIndex = new Map<string, Row[]>();
  for (const { path } of names.groupAt(keyOf(list)) ?? []) byIndex.set(path[list.length]!, []);
  for (const row of repeat?.nodes.flatMap(({ children }) => children) ?? []) {
    const index = row instanceof Row && row.path.at(-1);
    if (index) byIndex.set(index, [...(byIndex.get(index) ?? []), row]);
  }
  return [...byIndex].map(([index, nodes]): FoundRow => {
    const path = [...list, index];
    if (nodes.length) {
      const isThere = (rank: number): boolean => nodes.some((node) => isOnPath(node, rank));
      return { path, needs: [repeat!, ...nodes], isThere };
    }
    const answers = names.groupAt(keyOf(path)) ?? [];
    const isThere = (rank: number): boolean =>
      answers.some((answer) => readAnswer(answer, rank) !== undefined);
    return { path, needs: [...answers], isThere };
  });
}

/** A repeat, or fields that the page has named as its rows would be. */
function findList(names: Names, rows: Path[], name: Path): FoundList | undefined {
  for (const row of [...rows, TOP]) {
    const path = [...row, ...name];
    const key = keyOf(path);
    const answer = names.answers.get(key);
    const repeat = answer?.isRepeat ? answer : undefined;
    if (repeat ?? names.groupAt(key))
      return { key, row, needs: repeat ? [repeat] : [], rows: () => rowsOf(names, path, repeat) };
  }
  return undefined;
}

export class Loops {
  readonly #formulas: Formulas;
  /** Those that give the same list in every row of a repeat, which all those rows share. */
  readonly #shared = new Map<Loop, Map<string, Kept>>();

  constructor(formulas: Formulas) {
    this.#formulas = formulas;
  }

  /** Each row's value is kept, so that a change in one row works out that row alone. */
  compile(place: Place, loop: Loop): Evaluate {
    const formulas = this.#formulas;
    const list = findList(formulas.names, place.rows, loop.rows);
    if (!list) return formulas.unknown(place, loop.rows, 'no repeat');
    const shared = this.#shared.get(loop) ?? new Map<string, Kept>();
    this.#shared.set(loop, shared);
    const key = `${keyOf(place.rows[0]?.slice(0, -1) ?? [])} ${list.key}`;
    const usedRows = new Set<Path | undefined>();
    let values = shared.get(key);
    if (!values) {
      const each = list.rows().map(({ path, needs, isThere }) => {
        const inRow = { ...place, rows: [path, ...place.rows], needs, usedRows };
        const evaluate = compile(loop.each, formulas.scopeOf(inRow));
        return formulas.watchers.keep(needs, (rank) =>
          isThere(rank) ? evaluate(rank) : OFF_THE_PATH,
        );
      });
      values = formulas.watchers.keep([...list.needs, ...each], () =>
        each.map((row) => row.read()).filter((value) => value !== OFF_THE_PATH),
      );
      if (!place.rows.some((row) => usedRows.has(row))) shared.set(key, values);
    }
    for (const row of place.rows)
      if (row === list.row || usedRows.has(row)) place.usedRows.add(row);
    place.needs.push(values);
    return () => values.read();
  }
}
