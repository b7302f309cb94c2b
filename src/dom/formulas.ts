import { parseExpression, type Expression } from '../core/expression/parse.js';
import { getAt, keyOf, type Path } from '../core/names.js';
import { nest, type Answer } from './answer.js';
import { report, reporting } from './console.js';
import type { Member } from './member.js';

/** An expression joined to the answers that it names. */
export interface Formula {
  /** None if it may read any answer. */
  needs: Answer[] | undefined;
  evaluate: (rank?: number) => unknown;
}

/** Joins expressions to the answers of one scan. */
export class Formulas {
  readonly #answers: Map<string, Answer>;
  readonly #parsed = new Map<string, Expression>();
  readonly #parsedBefore: Map<string, Expression> | undefined;
  readonly #unknown: [Member, string][] = [];
  #groups: Map<string, Answer[]> | undefined;

  constructor(answers: Map<string, Answer>, previous?: Formulas) {
    this.#answers = answers;
    this.#parsedBefore = previous && previous.#parsed;
  }

  compile(region: Member, attribute: string, source: string, fallback: unknown): Formula {
    const expression =
      this.#parsed.get(source) ??
      this.#parsedBefore?.get(source) ??
      reporting(
        region.element,
        () => parseExpression(source),
        `${attribute}="${source.slice(0, 80)}" needs correcting. `,
      );
    if (!expression) return { needs: [], evaluate: () => fallback };
    this.#parsed.set(source, expression);
    const names = expression.names.map((name) => this.#resolve(region, attribute, name));
    return {
      needs: names.flatMap(({ needs }) => needs!),
      evaluate: (rank) => expression.evaluate((index) => names[index]!.evaluate(rank)),
    };
  }

  /** Fields may arrive late, so a name counts as unknown only once the user tries to move on. */
  warnOfUnknownNames(): void {
    for (const [{ element }, use] of this.#unknown.splice(0))
      report(element, `${use}, but no field has that name. Check the spelling.`, 'warn');
  }

  #resolve(region: Member, attribute: string, name: Path): Formula {
    if (name[0] === 'props') {
      let { flow } = region;
      while (flow?.outer && !flow.element.props) flow = flow.outer;
      return { needs: [], evaluate: () => getAt(flow?.element.props, name.slice(1)) };
    }

    for (const row of [...(region.rows ?? []), []]) {
      const path = [...row, ...name];
      // The end of a name may reach into a value, as `tags.length` does.
      for (let depth = path.length; depth > row.length; depth--) {
        const key = keyOf(path.slice(0, depth));
        const rest = path.slice(depth);
        const answer = this.#answers.get(key);
        const group = this.#groupAt(key);
        if (answer && (!group || rest.length))
          return { needs: [answer], evaluate: (rank) => getAt(answer.read(rank), rest) };
        if (group && (!rest.length || keyOf(rest) === 'length')) {
          const needs = answer ? [answer, ...group] : group;
          return { needs, evaluate: (rank) => getAt(nest(needs, rank), path) };
        }
      }
    }
    this.#unknown.push([region, `${attribute} uses "${keyOf(name)}"`]);
    return { needs: [], evaluate: () => undefined };
  }

  /** The answers nested below a key. */
  #groupAt(key: string): Answer[] | undefined {
    if (!this.#groups) {
      this.#groups = new Map();
      for (const answer of this.#answers.values()) {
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
