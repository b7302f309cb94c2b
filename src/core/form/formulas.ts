// Joins expressions to the answers that a form has now.
import { checkCall, compile, type Evaluate } from '../expression/compile.js';
import type { FunctionDefinition, Scope } from '../expression/compile.js';
import { parseExpression } from '../expression/parse.js';
import type { Call, Expression, Loop } from '../expression/syntax.js';
import { keyOf, type Path } from '../names.js';
import { rowsAround } from '../questions/row.js';
import { Kept, type Need, type Watchers } from './answer-watchers.js';
import type { Form } from './form.js';
import { Names, type Found } from './names-in-expressions.js';
import type { Surroundings } from './surroundings.js';
import type { FormNode } from './tree.js';

/** An expression joined to the answers that it names. @sealed */
export interface Formula {
  /** None if it may read any answer. */
  needs: Need[] | undefined;
  evaluate: Evaluate;
}

/** Where an expression, or the part of it in a loop, stands. @sealed */
interface Place {
  node: FormNode;
  attribute: string;
  /** The rows whose names come first, the innermost first. */
  rows: Path[];
  /** Gathers what it depends on, and the rows that its names were found in. */
  needs: Need[];
  usedRows: Set<Path | undefined>;
}

const OFF_THE_PATH = Symbol();

const constant = (value: unknown): Formula => ({ needs: [], evaluate: () => value });

export class Formulas {
  readonly #form: Form;
  readonly #surroundings: Surroundings;
  readonly #watchers: Watchers;
  readonly #names: Names;
  readonly #parsed = new Map<string, Expression>();
  readonly #parsedBefore: Map<string, Expression> | undefined;
  /** Loops that give the same list in every row of a repeat, which all those rows share. */
  readonly #shared = new Map<Loop, Map<string, Kept>>();
  readonly #unknownNames: [FormNode, string][] = [];
  readonly #unknownFunctions: [FormNode, string][] = [];
  readonly #day: Kept<string>;

  /** The `previous` ones spare it the parsing. */
  constructor(form: Form, surroundings: Surroundings, watchers: Watchers, previous?: Formulas) {
    this.#form = form;
    this.#surroundings = surroundings;
    this.#watchers = watchers;
    this.#names = new Names(form.contents, surroundings);
    this.#parsedBefore = previous && previous.#parsed;
    this.#day = new Kept([], () => surroundings.today());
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
      for (const call of expression.calls) {
        const definition = this.#surroundings.functionNamed(call.name);
        if (definition === 'later') return constant(meanwhile);
        if (!definition) {
          this.#unknownFunctions.push([node, mistake(describeUnknown(call))]);
          return constant(fallback);
        }
        checkCall(call, definition);
      }
    } catch (fault) {
      this.#form.report(node.data, mistake((fault as Error).message));
      return constant(fallback);
    }

    const rows = rowsAround(node).map(({ path }) => path);
    const place: Place = { node, attribute, rows, needs: [], usedRows: new Set() };
    const evaluate = compile(expression.syntax, this.#scopeOf(place));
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
      this.#form.report(node.data, `${attribute}: ${(fault as Error)?.message ?? fault}.`);
      return fallback;
    }
  }

  /** A form may stay open past midnight. */
  followDay(): void {
    const day = this.#day;
    if (day.isStale || day.read() === this.#surroundings.today()) return;
    day.isStale = true;
    this.#watchers.invalidate(day);
  }

  reportUnknownFunctions(): void {
    for (const [{ data }, message] of this.#unknownFunctions.splice(0))
      this.#form.report(data, message);
  }

  warnOfUnknownNames(): void {
    for (const [{ data }, message] of this.#unknownNames.splice(0))
      this.#form.report(data, `${message}. Check the spelling.`, 'warn');
  }

  #scopeOf(place: Place): Scope {
    const { node, attribute, rows } = place;
    const use = (name: Path, found: Found | undefined): Evaluate => {
      if (!found) return this.#unknown(place, name, 'field');
      for (const need of found.needs) place.needs.push(need);
      place.usedRows.add(found.row);
      return found.evaluate;
    };
    return {
      name: (name, isCounted) => use(name, this.#names.value(node, rows, name, isCounted)),
      labels: (name) => use(name, this.#names.labels(rows, name)),
      loop: (loop) => this.#compileLoop(place, loop),
      today: () => {
        place.needs.push(this.#day);
        return () => this.#day.read();
      },
      functionNamed: (name) => this.#surroundings.functionNamed(name) as FunctionDefinition,
      warn: (message) => this.#form.report(node.data, `${attribute} ${message}.`, 'warn'),
    };
  }

  #unknown({ node, attribute }: Place, name: Path, kind: string): Evaluate {
    const message = `${attribute} uses "${keyOf(name)}", but no ${kind} has that name`;
    this.#unknownNames.push([node, message]);
    return () => undefined;
  }

  /** Each row's value is kept, so that a change in one row works out that row alone. */
  #compileLoop(place: Place, loop: Loop): Evaluate {
    const list = this.#names.list(place.rows, loop.rows);
    if (!list) return this.#unknown(place, loop.rows, 'repeat');
    const shared = this.#shared.get(loop) ?? new Map<string, Kept>();
    this.#shared.set(loop, shared);
    const key = `${keyOf(place.rows[0]?.slice(0, -1) ?? [])} ${list.key}`;
    const usedRows = new Set<Path | undefined>();
    let values = shared.get(key);
    if (!values) {
      const each = list.rows().map(({ path, needs, isThere }) => {
        const inRow = { ...place, rows: [path, ...place.rows], needs, usedRows };
        const evaluate = compile(loop.each, this.#scopeOf(inRow));
        return this.#watchers.keep(needs, (rank) =>
          isThere(rank) ? evaluate(rank) : OFF_THE_PATH,
        );
      });
      values = this.#watchers.keep([...list.needs, ...each], () =>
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

function describeUnknown({ name, position }: Call): string {
  const fix = name.includes('-')
    ? 'Put spaces around a minus'
    : 'Check the spelling, or add it with defineFunction';
  return `Unknown function "${name}" at position ${position}. ${fix}`;
}
