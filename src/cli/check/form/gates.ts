// What has to hold for a tag to be on the path.
import { OPERATORS } from '../../../core/expression/operators.js';
import { all, claimOf, MAYBE, NEVER, not } from '../../claims/claim.js';
import type { Tag } from '../markup/tag.js';
import type { Answers } from './answers.js';
import { fieldAround, isDetails } from './fields.js';
import type { Form } from './form.js';
import type { Formula } from './formulas.js';
import { termOf, termOfName, type FormClaim } from './terms.js';

export interface Gate {
  /** Gates that say the same have the same key. */
  key: string;
  claim: FormClaim;
  /** While it fails, the tag still shows. */
  onlyDisables?: boolean;
}

const MOST_ENDINGS = 12;

const unknown = (tag: Tag, reason: string): Gate => ({
  key: `${tag.start} ${reason}`,
  claim: MAYBE,
});

export const mayEnd = (step: Tag): boolean => step.mayHave('end-if', 'dead-end');

export class Gates {
  readonly #form: Form;
  readonly #answers: Answers;
  readonly #formulasOf: (tag: Tag) => Formula[];
  readonly #known = new Map<Tag | undefined, Gate[]>([[undefined, []]]);
  #endings: Map<Tag, Gate[]> | undefined;

  constructor(form: Form, answers: Answers, formulasOf: (tag: Tag) => Formula[]) {
    this.#form = form;
    this.#answers = answers;
    this.#formulasOf = formulasOf;
  }

  /** The innermost first. */
  of(tag: Tag | undefined): Gate[] {
    if (!this.#known.has(tag)) {
      const own = [...this.#own(tag!), ...this.endingsBefore(tag!)];
      const outer = tag === this.#form.top ? [] : this.of(tag!.parent);
      this.#known.set(tag, own.length ? [...own, ...outer] : outer);
    }
    return this.#known.get(tag)!;
  }

  claimOf({ expression, scope }: Formula): FormClaim {
    if (!expression) return MAYBE;
    return claimOf(expression.syntax, (part) => termOf(part, scope, this.#answers));
  }

  /** For each earlier step that may end the path, that it doesn't. */
  endingsBefore(step: Tag): Gate[] {
    if (!this.#endings) {
      this.#endings = new Map();
      for (const steps of this.#form.steps.lists) this.#readEndings(steps);
    }
    return this.#endings.get(step) ?? [];
  }

  #condition(tag: Tag, attribute: string): Gate[] {
    if (!tag.isKit) return [];
    if (tag.isDecided(attribute)) return [unknown(tag, attribute)];
    const formula = this.#formulasOf(tag).find((it) => it.attribute === attribute);
    if (!formula) return [];
    const key = `${attribute} ${formula.scope?.rows[0].id} ${formula.source.trim()}`;
    return [{ key, claim: this.claimOf(formula) }];
  }

  #own(tag: Tag): Gate[] {
    const disabling = this.#condition(tag, 'disabled-if');
    const gates: Gate[] = [
      ...this.#condition(tag, 'show-if'),
      ...disabling.map(({ key, claim }) => ({ key, claim: not(claim), onlyDisables: true })),
    ];
    if (isDetails(tag) && tag.parent?.name === 'wf-option') gates.push(this.#chosen(tag.parent));
    const switches = tag.name === 'wf-step' ? ['disabled', 'hidden'] : ['disabled'];
    // A script may switch it on.
    if (switches.some((name) => tag.has(name)))
      gates.push({ key: `${tag.start} off`, claim: NEVER, onlyDisables: true });
    else if (tag.mayHave(...switches)) gates.push(unknown(tag, 'off'));
    return gates;
  }

  #chosen(option: Tag): Gate {
    const name = this.#form.nameOf.get(fieldAround(option)!);
    const term = name && termOfName({ name, rest: [], isInOneRow: false }, this.#answers);
    const [value] = this.#answers.optionsOf(option) ?? [];
    if (term?.answer.isList !== false || !value) return unknown(option, 'chosen');
    const passes = (answer: unknown): unknown => OPERATORS['=='](answer, value);
    return { key: `${option.start}`, claim: { kind: 'test', term, passes, literals: [value] } };
  }

  #goesOnAfter(step: Tag): Gate {
    if (step.branch !== this.#form.top.branch || step.isDecided('dead-end'))
      return unknown(step, 'ends');
    const ends = step.has('dead-end') ? [] : this.#condition(step, 'end-if');
    if (!step.has('dead-end') && !ends.length) return unknown(step, 'ends');
    for (let tag = step; tag.parent && tag.name !== 'wf-workflow'; tag = tag.parent)
      ends.push(...this.#own(tag).map((it) => (it.onlyDisables ? unknown(tag, 'off') : it)));
    return { key: `${step.start} ends`, claim: not(all(ends.map(({ claim }) => claim))) };
  }

  #readEndings(steps: Tag[]): void {
    const isOrdered = steps.every((step) => this.#form.steps.hasPlace(step));
    if (!steps.some(mayEnd)) return;
    let gates: Gate[] = [];
    for (const step of steps) {
      this.#endings!.set(step, isOrdered ? gates : [unknown(step, 'reached')]);
      if (!mayEnd(step)) continue;
      gates = [this.#goesOnAfter(step), ...gates];
      if (gates.length > MOST_ENDINGS) gates = [gates[0], unknown(step, 'earlier')];
    }
  }
}
