// Joins the calls and the loops in a form's expressions to it. A form with none does without this.
import { checkCall } from '../expression/functions/definition.js';
import { functionNamed, type ExpressionFunction } from '../expression/functions/index.js';
import type { Call } from '../expression/syntax.js';
import { Kept } from './answer-watchers.js';
import type { CallScope, CallsAndLoops, Formulas, Place } from './formulas.js';
import { findLabels, type LabelOf } from './labels-in-expressions.js';
import { Loops } from './loops.js';
import type { FormNode } from './tree.js';

/** What functions are told from outside the form. A page and a server each have their own. @sealed */
export interface Surroundings {
  /** The user's calendar day, as `YYYY-MM-DD`. */
  today(): string;
  functions: ReadonlyMap<string, ExpressionFunction>;
  labelOf: LabelOf;
  /** There is an unknown function to report. A page may yet define it, so it chooses the moment. */
  onUnknown(report: () => void): void;
}

function describeUnknown({ name, position }: Call): string {
  const fix = name.includes('-')
    ? 'Put spaces around a minus'
    : 'Check the spelling, or add it with defineFunction';
  return `Unknown function "${name}" at position ${position}. ${fix}`;
}

export class Calls implements CallsAndLoops {
  readonly #formulas: Formulas;
  readonly #surroundings: Surroundings;
  readonly #loops: Loops;
  readonly #day: Kept<string>;
  readonly #unknown: [FormNode, string][] = [];

  constructor(formulas: Formulas, surroundings: Surroundings) {
    this.#formulas = formulas;
    this.#surroundings = surroundings;
    this.#loops = new Loops(formulas);
    this.#day = new Kept([], () => surroundings.today());
  }

  areKnown(calls: Call[], node: FormNode, word: (mistake: string) => string): boolean {
    for (const call of calls) {
      const definition = functionNamed(call.name, this.#surroundings.functions);
      if (!definition) {
        if (this.#unknown.push([node, word(describeUnknown(call))]) === 1)
          this.#surroundings.onUnknown(() => this.reportUnknown());
        return false;
      }
      checkCall(call, definition);
    }
    return true;
  }

  scopeOf(place: Place): CallScope {
    const formulas = this.#formulas;
    const { labelOf, functions } = this.#surroundings;
    return {
      labels: (name) =>
        formulas.use(place, name, findLabels(formulas.names, place.rows, name, labelOf)),
      loop: (loop) => this.#loops.compile(place, loop),
      today: () => {
        place.needs.push(this.#day);
        return () => this.#day.read();
      },
      functionNamed: (name) => functionNamed(name, functions),
    };
  }

  followDay(): void {
    const day = this.#day;
    if (day.isStale || day.read() === this.#surroundings.today()) return;
    day.isStale = true;
    this.#formulas.watchers.invalidate(day);
  }

  reportUnknown(): void {
    for (const [{ data }, message] of this.#unknown.splice(0))
      this.#formulas.form.report(data, message);
  }
}
