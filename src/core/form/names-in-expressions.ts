// What a name in an expression stands for.
import type { Evaluate } from '../expression/compile.js';
import { getAt, keyOf, type Path } from '../names.js';
import { toList } from '../values.js';
import type { Need } from './answer-watchers.js';
import { nest, readAnswer } from './answers.js';
import type { Answer, FormNode } from './tree.js';

/** @sealed */
export interface Found {
  needs: Need[];
  evaluate: Evaluate;
  /** The row that it was found in. */
  row?: Path;
}

export const TOP: Path = [];

export class Names {
  readonly answers: ReadonlyMap<string, Answer>;
  #groups: Map<string, Answer[]> | undefined;

  constructor(answers: ReadonlyMap<string, Answer>) {
    this.answers = answers;
  }

  /** It looks in `rows` first. `isCounted` says that of a repeat, only the number of rows matters. */
  value(node: FormNode, rows: Path[], name: Path, isCounted?: boolean): Found | undefined {
    if (name[0] === 'props') {
      let { workflow } = node;
      while (workflow?.outer && !workflow.data.props) workflow = workflow.outer;
      return {
        needs: toList(workflow),
        evaluate: () => getAt(workflow?.data.props, name.slice(1)),
      };
    }

    for (const row of [...rows, TOP]) {
      const path = [...row, ...name];
      // The end of a name may reach into a value, as `tags.length` does.
      for (let depth = path.length; depth > row.length; depth--) {
        const key = keyOf(path.slice(0, depth));
        const rest = path.slice(depth);
        const answer = this.answers.get(key);
        const group = this.groupAt(key);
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

  /** The answers nested below a key. */
  groupAt(key: string): Answer[] | undefined {
    if (!this.#groups) {
      this.#groups = new Map();
      for (const answer of this.answers.values()) {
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
