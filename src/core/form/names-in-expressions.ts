// What a name in an expression stands for.
import type { Evaluate } from '../expression/compile.js';
import { getAt, keyOf, type Path } from '../names.js';
import { Row } from '../questions/row.js';
import type { Need } from './answer-watchers.js';
import { isList, nest, readAnswer } from './answers.js';
import { hasChoice, isCheckable, isSelect, withoutTwins } from './control-values.js';
import type { Contents } from './form-contents.js';
import { activeControls, isOnPath } from './path.js';
import type { Surroundings } from './surroundings.js';
import type { Answer, FormNode } from './tree.js';

/** @sealed */
export interface Found {
  needs: Need[];
  evaluate: Evaluate;
  /** The row that it was found in. */
  row?: Path;
}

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

const TOP: Path = [];

/** Each method looks in `rows` first, the innermost first, and then in the whole form. */
export class Names {
  readonly #contents: Contents;
  readonly #surroundings: Surroundings;
  #groups: Map<string, Answer[]> | undefined;

  constructor(contents: Contents, surroundings: Surroundings) {
    this.#contents = contents;
    this.#surroundings = surroundings;
  }

  /** `isCounted` says that of a repeat, only the number of rows matters. */
  value(node: FormNode, rows: Path[], name: Path, isCounted?: boolean): Found | undefined {
    if (name[0] === 'props') {
      let { workflow } = node;
      while (workflow?.outer && !workflow.data.props) workflow = workflow.outer;
      return { needs: [], evaluate: () => getAt(workflow?.data.props, name.slice(1)) };
    }

    for (const row of [...rows, TOP]) {
      const path = [...row, ...name];
      // The end of a name may reach into a value, as `tags.length` does.
      for (let depth = path.length; depth > row.length; depth--) {
        const key = keyOf(path.slice(0, depth));
        const rest = path.slice(depth);
        const answer = this.#contents.answers.get(key);
        const group = this.#groupAt(key);
        if (answer && (!group || rest.length || (isCounted && hasAllItsRows(answer))))
          return {
            row,
            needs: [answer],
            evaluate: (rank) => getAt(readAnswer(answer, rank), rest),
          };
        if (group && (!rest.length || keyOf(rest) === 'length')) {
          const needs = answer ? [answer, ...group] : group;
          const read = (rank?: number): unknown => nest(needs, (need) => readAnswer(need, rank));
          return { row, needs, evaluate: (rank) => getAt(read(rank), path) };
        }
      }
    }
    return undefined;
  }

  /** A field with no options gives its value. */
  labels(rows: Path[], name: Path): Found | undefined {
    for (const row of [...rows, TOP]) {
      const answer = this.#contents.answers.get(keyOf([...row, ...name]));
      if (answer) return { row, needs: [answer], evaluate: (rank) => this.#labelsOf(answer, rank) };
    }
    return undefined;
  }

  /** A repeat, or fields that the page has named as its rows would be. */
  list(rows: Path[], name: Path): FoundList | undefined {
    for (const row of [...rows, TOP]) {
      const path = [...row, ...name];
      const key = keyOf(path);
      const answer = this.#contents.answers.get(key);
      const repeat = answer?.isRepeat ? answer : undefined;
      if (repeat ?? this.#groupAt(key))
        return { key, row, needs: repeat ? [repeat] : [], rows: () => this.#rowsOf(path, repeat) };
    }
    return undefined;
  }

  #labelsOf(answer: Answer, rank?: number): unknown {
    const controls = withoutTwins(activeControls(answer.controls, rank));
    const value = readAnswer(answer, rank);
    if (!controls.some((control) => isSelect(control) || isCheckable(control))) return value;
    const labels = controls
      .filter(hasChoice)
      .flatMap((control) =>
        isSelect(control)
          ? control.chosenOptions.map((option) => option.label || option.value)
          : this.#surroundings.labelOf(control) || control.data.value,
      );
    return isList(answer) || Array.isArray(value) ? labels : (labels[0] ?? null);
  }

  #rowsOf(list: Path, repeat: Answer | undefined): FoundRow[] {
    // Repeats in several branches may have one name, and so several rows one index.
    const byIndex = new Map<string, Row[]>();
    for (const { path } of this.#groupAt(keyOf(list)) ?? []) byIndex.set(path[list.length]!, []);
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
      const answers = this.#groupAt(keyOf(path)) ?? [];
      const isThere = (rank: number): boolean =>
        answers.some((answer) => readAnswer(answer, rank) !== undefined);
      return { path, needs: [...answers], isThere };
    });
  }

  /** The answers nested below a key. */
  #groupAt(key: string): Answer[] | undefined {
    if (!this.#groups) {
      this.#groups = new Map();
      for (const answer of this.#contents.answers.values()) {
        for (let depth = 1; depth < answer.path.length; depth++) {
          const prefix = keyOf(answer.path.slice(0, depth));
          const group = this.#groups.get(prefix) ?? [];
          group.push(answer);
          this.#groups.set(prefix, group);
        }
      }
    }
    return this.#groups.get(key);
  }
}

/** Whether it is a repeat, and the page has drawn none of its list's rows itself. */
const hasAllItsRows = ({ isRepeat, nodes }: Answer): boolean =>
  !!isRepeat && nodes.every((node) => !(node as { firstRow?: number }).firstRow);
