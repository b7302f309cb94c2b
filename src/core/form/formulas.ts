// Joins expressions to the answers that a form has now.
import { compile, type Evaluate, type Scope } from '../expression/compile.js';
import { parseExpression } from '../expression/parse.js';
import type { Call, Expression } from '../expression/syntax.js';
import { keyOf, type Path } from '../names.js';
import { rowsAround } from '../questions/row.js';
import type { Need, Watchers } from './answer-watchers.js';
import type { Form } from './form.js';
import { Names, type Found } from './names-in-expressions.js';
import type { FormNode } from './tree.js';

/** An expression joined to the answers that it names. @sealed */
export interface Formula {
  /** None if it may read any answer. */
  needs: Need[] | undefined;
  evaluate: Evaluate;
}

/** Where an expression, or the part of it in a loop, stands. @sealed */
export interface Place {
  node: FormNode;
  attribute: string;
  /** The rows whose names come first, the innermost first. */
  rows: Path[];
  /** Gathers what it depends on, and the rows that its names were found in. */
  needs: Need[];
  usedRows: Set<Path | undefined>;
}

export type CallScope = Omit<Scope, 'name' | 'warn'>;

/** What an expression with a call or a loop needs besides. @sealed */
export interface CallsAndLoops {
  /** Throws if a call doesn't fit its function. `word` makes a message of a mistake. */
  areKnown(calls: Call[], node: FormNode, word: (mistake: string) => string): boolean;
  scopeOf(place: Place): CallScope;
  /** A form may stay open past midnight. */
  followDay(): void;
  reportUnknown(): void;
}

/** Gives nothing while the code for them is on its way. */
export type CallsOf = (formulas: Formulas) => CallsAndLoops | undefined;

const constant = (value: unknown): Formula => ({ needs: [], evaluate: () => value });

export class Formulas {
  readonly form: Form;
  readonly watchers: Watchers;
  readonly names: Names;
  calls: CallsAndLoops | undefined;

  readonly #callsOf: CallsOf;
  readonly #parsed = new Map<string, Expression>();
  readonly #parsedBefore: Map<string, Expression> | undefined;
  readonly #unknownNames: [FormNode, string][] = [];

  /** The `previous` ones spare it the parsing. */
  constructor(form: Form, callsOf: CallsOf, watchers: Watchers, previous?: Formulas) {
    this.form = form;
    this.watchers = watchers;
    this.names = new Names(form.contents.answers);
    this.#callsOf = callsOf;
    this.#parsedBefore = previous && previous.#parsed;
  }

  /** A bad expression gives `fallback`, and one whose functions are on their way `meanwhile`. */
  compile(
    node: FormNode,
    attribute: string,
    source: string,
    fallback: unknown,
    meanwhile = fallback,
  ): Formula {
    const mistake = (message: string): string =>
      `${attribute}="${source.slice(0, 80)}" needs correcting. ${message}.`;
    let expression = this.#parsed.get(source) ?? this.#parsedBefore?.get(source);
    try {
      this.#parsed.set(source, (expression ??= parseExpression(source)));
      if (expression.calls.length || expression.hasLoop) {
        this.calls ??= this.#callsOf(this);
        if (!this.calls) return constant(meanwhile);
        if (!this.calls.areKnown(expression.calls, node, mistake)) return constant(fallback);
      }
    } catch (fault) {
      this.form.report(node.data, mistake((fault as Error).message));
      return constant(fallback);
    }

    const rows = rowsAround(node).map(({ path }) => path);
    const place: Place = { node, attribute, rows, needs: [], usedRows: new Set() };
    const evaluate = compile(expression.syntax, this.scopeOf(place));
    return {
      needs: place.needs,
      evaluate: (rank) => this.attempt(node, attribute, () => evaluate(rank), fallback),
    };
  }

  /** Runs what may hold the author's own code. */
  attempt(node: FormNode, attribute: string, work: () => unknown, fallback: unknown): unknown {
    try {
      return work();
    } catch (fault) {
      this.form.report(node.data, `${attribute}: ${(fault as Error)?.message ?? fault}.`);
      return fallback;
    }
  }

  warnOfUnknownNames(): void {
    this.calls?.reportUnknown();
    for (const [{ data }, message] of this.#unknownNames.splice(0))
      this.form.report(data, `${message}. Check the spelling.`, 'warn');
  }

  scopeOf(place: Place): Scope {
    const { node, attribute, rows } = place;
    return {
      // Only an expression that has calls or loops asks for these.
      ...(this.calls?.scopeOf(place) as CallScope),
      name: (name, isCounted) =>
        this.use(place, name, this.names.value(node, rows, name, isCounted)),
      warn: (message) => this.form.report(node.data, `${attribute} ${message}.`, 'warn'),
    };
  }

  /** Has `place` depend on what has been found for a name. */
  use(place: Place, name: Path, found: Found | undefined): Evaluate {
    if (!found) return this.unknown(place, name, 'no field');
    for (const need of found.needs) place.needs.push(need);
    place.usedRows.add(found.row);
    return found.evaluate;
  }

  unknown({ node, attribute }: Place, name: Path, lack: string): Evaluate {
    const message = `${attribute} uses "${keyOf(name)}", but ${lack} has that name`;
    this.#unknownNames.push([node, message]);
    return () => undefined;
  }
}
