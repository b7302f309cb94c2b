import { dependencyOrder } from '../dependency-order.js';
import { isTruthy } from '../expression/operators.js';
import { isText } from '../values.js';
import { isUnanswered, nest } from './answers.js';
import { isGiven, type Condition } from './given-data.js';
import type { Form, FormConditions } from './form.js';
import { Formulas, type Formula } from './names-in-expressions.js';
import { Answer, Field, type FormNode } from './tree.js';
import { Watchers, type Watcher } from './answer-watchers.js';

/** A node whose type of question has conditions of its own. @sealed */
export interface Following {
  follow(conditions: Conditions): void;
}

/** A form's `show-if`, `required-if` and `valid-if`, and whatever else follows its answers. */
export class Conditions implements FormConditions {
  readonly #form: Form;
  readonly #formulas: Formulas;
  readonly #watchers = new Watchers();
  readonly #showIfs = new Map<FormNode, Watcher>();
  /** These run once the path is known. */
  readonly #followers: Watcher[] = [];
  #lastFlipped: FormNode | undefined;

  /** Reads the conditions of every node. The `previous` ones spare it the parsing. */
  constructor(form: Form, previous?: Conditions) {
    this.#form = form;
    this.#formulas = new Formulas(form, previous && previous.#formulas);
    for (const node of form.contents.nodes) {
      const showIf = node.isSwitchedOff?.() ? undefined : node.data.showIf;
      // With a bad condition it shows, so that it is still asked and checked.
      if (isGiven(showIf)) this.showIf(node, this.compile(node, 'show-if', showIf, true));
      if (node instanceof Field) {
        this.#followValidIf(node);
        this.#followRequiredIf(node);
      }
      (node as Partial<Following>).follow?.(this);
    }
  }

  /** A condition that can't be evaluated gives `fallback`. */
  compile(node: FormNode, attribute: string, source: Condition, fallback: unknown): Formula {
    if (isText(source)) return this.#formulas.compile(node, attribute, source, fallback);
    if (typeof source === 'boolean') return { needs: [], evaluate: () => source };
    const evaluate = (): unknown => {
      const answers = nest(node.workflow?.answers ?? this.#form.contents.answers.values());
      try {
        return isTruthy(source(answers));
      } catch (fault) {
        this.#form.report(node.data, `${attribute}: ${(fault as Error).message}.`);
        return fallback;
      }
    };
    return { needs: undefined, evaluate };
  }

  /** Calls `run` once at the start, and again whenever one of `needs` changes. */
  watch(needs: Answer[] | undefined, run: () => void): void {
    this.#followers.push(this.#watchers.add(needs, run));
  }

  /** Keeps `node` on the path only while `formula` is true. */
  showIf(node: FormNode, { needs, evaluate }: Formula): void {
    const run = (): void => {
      const hidden = !isTruthy(evaluate(node.rank));
      if (hidden !== node.hidden) this.#lastFlipped = node;
      this.#form.setHidden(node, hidden);
    };
    this.#showIfs.set(node, this.#watchers.add(needs, run));
  }

  /** Once all are known, puts each condition after those that it depends on. */
  start(): this {
    const showIfs = this.#showIfs;
    const needsOf = (item: FormNode | Answer): (FormNode | Answer)[] =>
      item instanceof Answer
        ? [...item.nodes, ...item.controls.map(({ parent }) => parent)]
        : [...(item.parent ? [item.parent] : []), ...(showIfs.get(item)?.needs ?? [])];
    const warn = (circle: (FormNode | Answer)[]): void =>
      this.#warnOfCircle(circle.find((item) => showIfs.has(item as FormNode)) as FormNode);

    const ordered: Watcher[] = [];
    for (const item of dependencyOrder<FormNode | Answer>(showIfs.keys(), needsOf, warn)) {
      const watcher = showIfs.get(item as FormNode);
      if (watcher) (item as FormNode).rank = ordered.push(watcher);
    }
    this.#watchers.start([...ordered, ...this.#followers]);
    return this;
  }

  decides(node: FormNode): boolean {
    return this.#showIfs.has(node);
  }

  invalidate(answer: Answer): void {
    this.#watchers.invalidate(answer);
  }

  settle(): void {
    if (!this.#watchers.run()) this.#warnOfCircle(this.#lastFlipped);
  }

  warnOfUnknownNames(): void {
    this.#formulas.warnOfUnknownNames();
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
      this.#form.show(field);
    });
  }

  #warnOfCircle(node = this.#form.top): void {
    // An option's details have a condition, but no attribute for it.
    const { data } = isGiven(node.data.showIf) ? node : (node.parent ?? node);
    const fix = 'Make one of the conditions name another field.';
    this.#form.report(data, `show-if depends on itself in a circle. ${fix}`, 'warn');
  }
}
