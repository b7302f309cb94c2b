// What has to be worked out before what: the page's own order, as far as markup tells it.
import { pathOf } from '../../syntax-parts.js';
import { named, type Tag } from '../markup/tag.js';
import { fieldAround, isDetails, partsOf } from './fields.js';
import type { Form } from './form.js';
import { Formula } from './formulas.js';
import { mayEnd } from './gates.js';
import { find, Name } from './names.js';

/** Whether the path goes on after a step. */
export class Ending {
  readonly step: Tag;
  readonly earlier: Ending | undefined;

  constructor(step: Tag, earlier: Ending | undefined) {
    this.step = step;
    this.earlier = earlier;
  }
}

/** A tag stands for whether it is on the path, and a name for its answer. */
export type Need = Tag | Name | Formula | Ending;

export class Needs {
  readonly #form: Form;
  readonly #formulasOf: (tag: Tag) => Formula[];
  readonly #endingBefore = new Map<Tag, Ending>();
  /** The fields that have a name, or wrap a control that has. */
  readonly #holders = new Map<Name, Tag[]>();

  constructor(form: Form, formulasOf: (tag: Tag) => Formula[]) {
    this.#form = form;
    this.#formulasOf = formulasOf;
    for (const [tag, name] of form.nameOf) {
      if (!this.#holders.has(name)) this.#holders.set(name, []);
      this.#holders.get(name)!.push(tag);
    }
    for (const steps of form.steps.lists) {
      let ending: Ending | undefined;
      for (const step of steps.filter((it) => form.steps.hasPlace(it))) {
        if (ending) this.#endingBefore.set(step, ending);
        if (mayEnd(step)) ending = new Ending(step, ending);
      }
    }
  }

  of(need: Need): Need[] {
    if (need instanceof Formula) return namesReadBy(need);
    if (need instanceof Name) return this.#ofAnswer(need);
    if (need instanceof Ending)
      return [need.step, ...this.#formulas(need.step, /^end-if$/), need.earlier ?? []].flat();
    const choice = isDetails(need) && need.parent && fieldAround(need.parent);
    return [
      ...this.#formulas(need, /^(show|disabled)-if$/),
      (need !== this.#form.top && need.parent) || [],
      this.#endingBefore.get(need) ?? [],
      (choice && this.#form.nameOf.get(choice)) || [],
    ].flat();
  }

  #formulas(tag: Tag, attributes: RegExp): Formula[] {
    const isRead = ({ attribute, form }: Formula): boolean =>
      attributes.test(attribute) && form === this.#form;
    return this.#formulasOf(tag).filter(isRead);
  }

  #ofAnswer(name: Name): Need[] {
    const holders = this.#holders.get(name) ?? [];
    const isRepeat = holders.some(named('wf-repeat'));
    const calculations = isRepeat ? /^live-(min|max)$/ : /^(expression|live-value)$/;
    return [
      ...holders.flatMap((tag) => [tag, ...optionsOf(tag), ...this.#formulas(tag, calculations)]),
      // Of a repeat, often only the number of rows is read.
      ...(isRepeat ? [] : name.below.values()),
    ];
  }
}

/** Options that hold a control of their own. Those of a select or a search don't. */
function optionsOf(field: Tag): Tag[] {
  const hasControls = !/^(select|search)$/.test(field.get('appearance') ?? '');
  const isKnown = /^wf-(choice|ranking)$/.test(field.name) && !field.isDecided('appearance');
  return isKnown && hasControls ? partsOf(field).filter(named('wf-option')) : [];
}

function namesReadBy({ uses }: Formula): Name[] {
  return uses.flatMap(({ syntax, scope }) => {
    const path = pathOf(syntax);
    const found = path && find(scope, path);
    // One row may read the same field in another.
    if (!found || found.isInOneRow) return [];
    const isMisspelled = found.name.below.size > 0 && !/^(length)?$/.test(found.rest[0] ?? '');
    return isMisspelled ? [] : found.name;
  });
}
