import { dependencyOrder } from '../core/dependency-order.js';
import { isTruthy } from '../core/expression/operators.js';
import { isText } from '../core/values.js';
import { Answer, nest } from './answer.js';
import { report, reporting } from './console.js';
import { Formulas, type Formula } from './formulas.js';
import type { Condition, Member } from './member.js';

export interface Watcher {
  run: () => void;
  /** None for one that follows every answer. */
  needs: Answer[] | undefined;
  position: number;
  dirty: boolean;
}

/** Re-runs each condition and live value when an answer that it names changes, and no others. */
export class Bindings {
  readonly formulas: Formulas;
  /** Regions whose condition has changed its mind, for the sheet to act on. */
  readonly flipped = new Set<Member>();

  readonly #answers: Map<string, Answer>;
  readonly #conditions = new Map<Member, Watcher>();
  readonly #followAll: Watcher[] = [];
  /** Conditions, each after those that it depends on, and then the other watchers. */
  #queue: Watcher[] = [];
  // The stretch of the queue that holds dirty watchers.
  #first = 0;
  #last = -1;
  #ordered = false;

  constructor(answers: Map<string, Answer>, previous?: Bindings) {
    this.#answers = answers;
    this.formulas = new Formulas(answers, previous?.formulas);
  }

  /** A condition that can't be evaluated gives `fallback`. */
  compile(region: Member, attribute: string, source: Condition, fallback: unknown): Formula {
    if (isText(source)) return this.formulas.compile(region, attribute, source, fallback);
    if (typeof source === 'boolean') return { needs: [], evaluate: () => source };
    const evaluate = (): unknown => {
      const answers = nest(region.flow?.answers ?? this.#answers.values());
      return (
        reporting(region.element, () => isTruthy(source(answers)), `${attribute}: `) ?? fallback
      );
    };
    return { needs: undefined, evaluate };
  }

  /** Calls `run` once now, and again whenever one of `needs` changes. */
  watch(needs: Answer[] | undefined, run: () => void): void {
    this.#queue.push(this.#subscribe(needs, run));
  }

  /** Keeps `region` on the path only while `formula` is true. */
  showIf(region: Member, { needs, evaluate }: Formula): void {
    const run = (): void => this.#setHidden(region, !isTruthy(evaluate(region.rank)));
    this.#conditions.set(region, this.#subscribe(needs, run));
  }

  /** Puts the watchers in order once all are known. Each is due a first run. */
  order(regions: Iterable<Member>): void {
    const needsOf = (node: Member | Answer): (Member | Answer)[] =>
      node instanceof Answer
        ? [...node.owners, ...node.seats.map(({ holder }) => holder)]
        : [...(node.parent ? [node.parent] : []), ...(this.#conditions.get(node)?.needs ?? [])];
    const warn = (circle: (Member | Answer)[]): void =>
      this.#warnOfCircle(circle.find((node) => this.#conditions.has(node as Member)) as Member);

    const conditions: Watcher[] = [];
    for (const node of dependencyOrder<Member | Answer>(this.#conditions.keys(), needsOf, warn)) {
      const condition = this.#conditions.get(node as Member);
      if (condition) (node as Member).rank = conditions.push(condition);
    }
    this.#queue = [...conditions, ...this.#queue];
    this.#queue.forEach((watcher, position) => (watcher.position = position));
    this.#last = this.#queue.length - 1;
    for (const region of regions) if (!this.#conditions.has(region)) this.#setHidden(region, false);
    this.#ordered = true;
  }

  invalidate(answer: Answer): void {
    for (const watchers of [answer.watchers ?? [], this.#followAll]) {
      for (const watcher of watchers) {
        watcher.dirty = true;
        this.#first = Math.min(this.#first, watcher.position);
        this.#last = Math.max(this.#last, watcher.position);
      }
    }
  }

  /** Marks a region as having joined or left the path. */
  flip(region: Member): void {
    this.flipped.add(region);
    if (!this.#ordered) return;
    for (const answer of answersIn(region)) this.invalidate(answer);
  }

  /** Runs the dirty watchers. One round is enough unless a function reads a later condition's field. */
  settle(): void {
    for (let round = 0; this.#first <= this.#last; round++) {
      const first = this.#first;
      this.#first = Infinity;
      if (round > this.#followAll.length + 2) {
        this.#warnOfCircle([...this.flipped].at(-1)!);
        break;
      }
      for (let position = first; position <= this.#last; position++) {
        const watcher = this.#queue[position]!;
        if (!watcher.dirty) continue;
        watcher.dirty = false;
        watcher.run();
      }
    }
    this.#first = Infinity;
    this.#last = -1;
  }

  #subscribe(needs: Answer[] | undefined, run: () => void): Watcher {
    const watcher: Watcher = { run, needs, position: 0, dirty: true };
    if (!needs) this.#followAll.push(watcher);
    for (const answer of needs ?? []) (answer.watchers ??= []).push(watcher);
    return watcher;
  }

  #setHidden(region: Member, hidden: boolean): void {
    if (hidden === region.hidden) return;
    region.hidden = hidden;
    this.flip(region);
  }

  #warnOfCircle({ element }: Member): void {
    report(
      element,
      'show-if depends on itself in a circle. Make one of the conditions name another field.',
      'warn',
    );
  }
}

export function answersIn(region: Member): Set<Answer> {
  const answers = new Set<Answer | undefined>();
  region.forEach(({ seats, answer, field }) => {
    // An option that leaves a select changes its choice's answer, though it holds no control.
    answers.add(answer).add(field?.holder.answer);
    for (const seat of seats) answers.add(seat.answer);
  });
  answers.delete(undefined);
  return answers as Set<Answer>;
}
