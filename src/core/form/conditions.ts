import { isTruthy } from '../expression/operators.js';
import { isText } from '../values.js';
import { Watchers, type Kept, type Need, type Watcher } from './answer-watchers.js';
import { isUnanswered, lookAt, nest, type Change } from './answers.js';
import { noteBranches } from './branches.js';
import { formulasOf, putInOrder, type Calculation, type Gate } from './evaluation-order.js';
import type { Form, FormConditions } from './form.js';
import { Formulas, type CallsOf, type Formula } from './formulas.js';
import { isGiven, type Condition } from './given-data.js';
import { Field, type Answer, type Cause, type FormNode } from './tree.js';

/** A node whose type of question has conditions of its own. @sealed */
export interface Following {
  follow(conditions: Conditions): void;
}

/** A form's conditions and calculations, and whatever else follows its answers. */
export class Conditions implements FormConditions {
  readonly form: Form;
  readonly #formulas: Formulas;
  readonly #watchers = new Watchers();
  readonly #gates = new Map<FormNode, Gate>();
  readonly #calculations: Calculation[] = [];
  /** These run once the path and the calculated answers are known. */
  readonly #followers: Watcher[] = [];
  readonly #recalculated = new Set<Answer>();
  /** The changes of a look that has been given up, as it would never end. */
  #endless: Change[] | undefined;
  #lastFlipped: FormNode | undefined;

  /** Reads the conditions of every node. The `previous` ones spare it the parsing. */
  constructor(form: Form, callsOf: CallsOf, previous?: Conditions) {
    this.form = form;
    const formulas = previous && previous.#formulas;
    this.#formulas = new Formulas(form, callsOf, this.#watchers, formulas);
    for (const node of form.contents.nodes) {
      this.#followShowIf(node);
      this.#followDisabledIf(node);
      if (node instanceof Field) {
        this.#followValidIf(node);
        this.#followRequiredIf(node);
      }
      (node as Partial<Following>).follow?.(this);
    }
  }

  /** A bad condition gives `fallback`, and one whose functions are on their way `meanwhile`. */
  compile(
    node: FormNode,
    attribute: string,
    source: Condition,
    fallback: unknown,
    meanwhile = fallback,
  ): Formula {
    const formulas = this.#formulas;
    if (isText(source)) return formulas.compile(node, attribute, source, fallback, meanwhile);
    if (typeof source === 'boolean') return { needs: [], evaluate: () => source };
    const run = (): boolean =>
      isTruthy(source(nest(node.workflow?.answers ?? this.form.contents.answers.values())));
    return { needs: undefined, evaluate: () => formulas.attempt(node, attribute, run, fallback) };
  }

  /** Calls `run` once at the start, and again whenever one of `needs` changes. */
  watch(needs: Need[] | undefined, run: () => void): void {
    this.#followers.push(this.#watchers.add(needs, run));
  }

  keep<Result>(needs: Need[], evaluate: (rank: number) => Result): Kept<Result> {
    return this.#watchers.keep(needs, evaluate);
  }

  /** Keeps `node` on the path only while `formula` is true, and any others that it is given. */
  showIf(node: FormNode, formula: Formula): void {
    this.#gateOf(node).shows.push(formula);
  }

  /** Has it worked out ahead of all that reads its answer. */
  calculate(calculation: Calculation): void {
    this.#calculations.push(calculation);
  }

  /** A calculation has given this answer another value. */
  noteCalculated(answer: Answer): void {
    this.invalidate(answer);
    this.#recalculated.add(answer);
  }

  /** Once all are known, puts each after those that it depends on. */
  start(): this {
    const watchers = this.#watchers;
    const ordered = putInOrder(this.form, this.#gates, this.#calculations).map((item) =>
      'shows' in item
        ? watchers.add(needsOfGate(item), () => this.#decide(item))
        : watchers.add(item.needs, () =>
            item.take(item.isInCircle ? undefined : item.evaluate(item.rank)),
          ),
    );
    watchers.start([...ordered, ...this.#followers]);
    for (const answer of this.form.contents.answers.values())
      noteBranches(answer, (node) => this.decides(node));
    return this;
  }

  decides(node: FormNode): boolean {
    return this.#gates.has(node);
  }

  invalidate(need: Need): void {
    this.#watchers.invalidate(need);
  }

  settle(changes: Change[], suspect: Cause): void {
    if (this.#endless === changes) return;
    this.#formulas.calls?.followDay();
    if (!this.#watchers.run()) {
      this.#endless = changes;
      this.#warnOfEndless(this.#lastFlipped);
    }

    for (const answer of this.#recalculated) {
      const change = answer.lastSeen && lookAt(answer, 'path');
      if (!change) continue;
      change.isCalculated = change.cause === 'path' && !answer.isRepeat;
      // Defaults and code that arrive are part of loading.
      change.isNewResult = change.isCalculated && suspect !== 'default';
      changes.push(change);
    }
    this.#recalculated.clear();
    // A total is the user's doing if what it adds up is, and a draft's if that is.
    const source = changes.find(({ cause, isCalculated }) => cause !== 'path' && !isCalculated);
    for (const change of changes) if (change.isCalculated) change.cause = source?.cause ?? 'path';
  }

  warnOfUnknownNames(): void {
    this.#formulas.warnOfUnknownNames();
  }

  #gateOf(node: FormNode): Gate {
    if (!this.#gates.has(node)) this.#gates.set(node, { node, shows: [] });
    return this.#gates.get(node)!;
  }

  #decide({ node, shows, disables }: Gate): void {
    const holds = ({ evaluate }: Formula): boolean => isTruthy(evaluate(node.rank));
    const hidden = !!node.isSwitchedOff?.() || !shows.every(holds);
    const isDisabled = !!disables && holds(disables);
    if (hidden === node.hidden && isDisabled === !!node.isDisabledNow) return;
    this.#lastFlipped = node;
    node.hidden = hidden;
    node.isDisabledNow = isDisabled;
    this.form.flip(node);
    this.invalidate(node);
  }

  #followShowIf(node: FormNode): void {
    const showIf = node.isSwitchedOff?.() ? undefined : node.data.showIf;
    // With a bad condition it shows, so that it is still asked and checked. While it waits for
    // its functions it is kept back, but a step that may be the first to open has to stay.
    const staysMeanwhile = node.step === node && !node.step.data.deadEnd;
    if (isGiven(showIf))
      this.showIf(node, this.compile(node, 'show-if', showIf, true, staysMeanwhile));
  }

  #followDisabledIf(node: FormNode): void {
    const { disabledIf } = node.data;
    if (isGiven(disabledIf))
      this.#gateOf(node).disables = this.compile(node, 'disabled-if', disabledIf, false);
    else if (node.isDisabledNow) this.#gateOf(node);
  }

  #followValidIf(field: Field): void {
    const { validIf } = field.data;
    field.meetsValidIf &&= undefined;
    if (!isGiven(validIf)) return;
    // A rule that can't be read lets nothing through.
    const { needs, evaluate } = this.compile(field, 'valid-if', validIf, false);
    const holds = (field.meetsValidIf = (): boolean => isTruthy(evaluate()));
    this.watch(needs, () => {
      if (field.valid && !isUnanswered(field) && !holds()) field.setPassed(false);
    });
  }

  #followRequiredIf(field: Field): void {
    const { requiredIf } = field.data;
    field.isRequiredNow &&= false;
    if (!isGiven(requiredIf)) return;
    const { needs, evaluate } = this.compile(field, 'required-if', requiredIf, true);
    this.watch(needs, () => {
      if (!field.isRequiredNow !== isTruthy(evaluate())) return;
      field.isRequiredNow = !field.isRequiredNow;
      this.form.show(field);
    });
  }

  /** What a function of the answers reads isn't known, so its circle has no names to give. */
  #warnOfEndless(node = this.form.top): void {
    // An option's details have a condition, but no attribute for it.
    const { data } = isGiven(node.data.showIf) ? node : (node.parent ?? node);
    const fix = 'Make one of the conditions name another field.';
    this.form.report(data, `show-if depends on itself in a circle. ${fix}`, 'warn');
  }
}

function needsOfGate(gate: Gate): Need[] | undefined {
  const formulas = formulasOf(gate);
  return formulas.every(({ needs }) => needs) ? formulas.flatMap(({ needs }) => needs!) : undefined;
}
