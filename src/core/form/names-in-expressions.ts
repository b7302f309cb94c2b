import { parseExpression, type Expression } from '../expression/parse.js';
import { getAt, keyOf, type Path } from '../names.js';
import { rowsAround } from '../questions/repeat.js';
import { nest, readAnswer } from './answers.js';
import type { Form } from './form.js';
import type { Answer, FormNode } from './tree.js';

/** An expression joined to the answers that it names. @sealed */
export interface Formula {
  /** None if it may read any answer. */
  needs: Answer[] | undefined;
  evaluate: (rank?: number) => unknown;
}

/** Joins expressions to the answers that a form has now. */
export class Formulas {
  readonly #form: Form;
  readonly #parsed = new Map<string, Expression>();
  readonly #parsedBefore: Map<string, Expression> | undefined;
  readonly #unknown: [FormNode, string][] = [];
  #groups: Map<string, Answer[]> | undefined;

  constructor(form: Form, previous?: Formulas) {
    this.#form = form;
    this.#parsedBefore = previous && previous.#parsed;
  }

  compile(node: FormNode, attribute: string, source: string, fallback: unknown): Formula {
    let expression = this.#parsed.get(source) ?? this.#parsedBefore?.get(source);
    try {
      this.#parsed.set(source, (expression ??= parseExpression(source)));
    } catch (fault) {
      const subject = `${attribute}="${source.slice(0, 80)}"`;
      this.#form.report(node.data, `${subject} needs correcting. ${(fault as Error).message}.`);
      return { needs: [], evaluate: () => fallback };
    }
    const names = expression.names.map((name) => this.#resolve(node, attribute, name));
    return {
      needs: names.flatMap(({ needs }) => needs!),
      evaluate: (rank) => expression.evaluate((index) => names[index]!.evaluate(rank)),
    };
  }

  warnOfUnknownNames(): void {
    for (const [{ data }, use] of this.#unknown.splice(0))
      this.#form.report(data, `${use}, but no field has that name. Check the spelling.`, 'warn');
  }

  #resolve(node: FormNode, attribute: string, name: Path): Formula {
    if (name[0] === 'props') {
      let { workflow } = node;
      while (workflow?.outer && !workflow.data.props) workflow = workflow.outer;
      return { needs: [], evaluate: () => getAt(workflow?.data.props, name.slice(1)) };
    }

    for (const row of [...rowsAround(node).map(({ path }) => path), []]) {
      const path = [...row, ...name];
      // The end of a name may reach into a value, as `tags.length` does.
      for (let depth = path.length; depth > row.length; depth--) {
        const key = keyOf(path.slice(0, depth));
        const rest = path.slice(depth);
        const answer = this.#form.contents.answers.get(key);
        const group = this.#groupAt(key);
        if (answer && (!group || rest.length))
          return { needs: [answer], evaluate: (rank) => getAt(readAnswer(answer, rank), rest) };
        if (group && (!rest.length || keyOf(rest) === 'length')) {
          const needs = answer ? [answer, ...group] : group;
          const read = (rank?: number): unknown => nest(needs, (need) => readAnswer(need, rank));
          return { needs, evaluate: (rank) => getAt(read(rank), path) };
        }
      }
    }
    this.#unknown.push([node, `${attribute} uses "${keyOf(name)}"`]);
    return { needs: [], evaluate: () => undefined };
  }

  /** The answers nested below a key. */
  #groupAt(key: string): Answer[] | undefined {
    if (!this.#groups) {
      this.#groups = new Map();
      for (const answer of this.#form.contents.answers.values()) {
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
