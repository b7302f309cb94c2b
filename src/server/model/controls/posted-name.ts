// One name that a form posts under: its controls, and what a request has for them.
import { readAnswer } from '../../../core/form/answers.js';
import { splitByKind } from '../../../core/form/branches.js';
import { formsList, isHidden, isPicked, isRadio } from '../../../core/form/control-values.js';
import { activeControls, isOnPath } from '../../../core/form/path.js';
import { NONE, withItem } from '../../../core/form/short-lists.js';
import { isText } from '../../../core/values.js';
import type { Posted, Receiver } from '../../request/request.js';
import { OtherKitsControl } from './other-kit.js';
import { Checkable } from './picked-controls.js';
import { Unclaimed, type Delivery, type PostedControl } from './posted-control.js';
import { TextControl } from './text-control.js';

/** Counts the changes of a form's path. */
export interface PathClock {
  flips: number;
}

/** Up to this many values, looking through them is quicker than making a set. */
const FEW = 8;

export class PostedName implements Receiver, Delivery {
  readonly name: string;
  /** It has none if the page posts something of its own under the name, such as an output. */
  readonly controls: PostedControl[] = [];
  keys: string[] | undefined = undefined;
  values: readonly Posted[] = NONE;
  isSent = false;
  isListed = false;
  isMisshapen = false;

  readonly #clock: PathClock;
  /** When its values were last shared out. */
  #sharedAt = -1;
  #set: Set<Posted> | undefined;
  /** The hidden inputs that Rails and ASP.NET put beside boxes, so that "none" is posted too. */
  #twins: readonly PostedControl[] = NONE;
  #picked: readonly Posted[] = NONE;

  constructor(name: string, clock: PathClock) {
    this.name = name;
    this.#clock = clock;
  }

  /** Its controls have their places in the form. */
  join(): void {
    const { name, controls } = this;
    // Rails reads each `items[][name]` as the next item.
    if (name.includes('[][')) this.keys = controls.flatMap(({ answer }) => answer?.key ?? []);
    const isList = formsList(name, controls);
    // A lone box stays one where another branch has a list of boxes under its name.
    const answer = controls[0]?.answer;
    const lone = answer?.branches && splitByKind(answer).find(({ kind }) => kind === 'checkbox');
    const picked = controls.filter(isPicked);
    this.#twins = controls.filter(
      (control) =>
        isHidden(control) && picked.some(({ parent }) => parent.isWithin(control.parent)),
    );
    for (const control of controls) {
      if (control instanceof TextControl)
        control.join(this, controls.length > 1, this.#twins.includes(control));
      else if (control instanceof Checkable)
        control.isLone = lone
          ? lone.controls.includes(control)
          : !isList && !isRadio(control) && !control.markup.multiple;
    }
  }

  receive(value: Posted): void {
    this.values = withItem(this.values, value);
    this.isSent = true;
  }

  get picked(): readonly Posted[] {
    return this.#picked;
  }

  has(value: Posted): boolean {
    const values = this.#picked;
    return values.length > FEW
      ? (this.#set ??= new Set(values)).has(value)
      : values.includes(value);
  }

  /** Has its controls take its values. */
  fill(): void {
    this.#sharedAt = -1;
    this.#set = undefined;
    this.#picked = this.values;
    // A list in JSON has no twin's value among its items.
    if (!this.isListed)
      for (const { markup } of this.#twins) {
        const place = this.#picked.indexOf(markup.defaultValue);
        if (place >= 0) this.#picked = this.#picked.toSpliced(place, 1);
      }
    for (const control of this.controls) control.take(this);
  }

  replace(values: readonly Posted[]): void {
    this.values = values;
    this.fill();
  }

  /** Leaves its controls blank. */
  empty(): void {
    this.isListed = this.isMisshapen = false;
    this.replace(NONE);
  }

  /** Of text boxes that share a name, those on the path post in turn. */
  refresh(): void {
    if (this.#sharedAt !== this.#clock.flips) this.#shareOut();
  }

  /** The control to blame, if those on the path could not have posted its values. */
  findForged(): PostedControl | undefined {
    const { values, controls } = this;
    if (!this.isSent) return undefined;
    const [first] = controls;
    const isPlain = controls.length === 1 && values.length === 1 && first instanceof TextControl;
    if (isPlain && isText(values[0]) && !this.isListed && !this.isMisshapen) return undefined;

    const culprit = this.#findCulprit();
    if (!culprit || this.isMisshapen) return culprit;
    const isList = this.isListed && values.length < 2 && !(culprit instanceof OtherKitsControl);
    if (isList && !this.keys && !Array.isArray(culprit.answer && readAnswer(culprit.answer)))
      return culprit;
    // A lone blank is no answer, even for radios, which would post nothing.
    const isBlank = values.length === 1 && values[0] === '' && culprit.mayBeBlank;
    return this.#shareOut().size && !isBlank ? culprit : undefined;
  }

  /** None where whatever is posted counts for nothing: off the path, disabled or read-only. */
  #findCulprit(): PostedControl | undefined {
    const active = activeControls(this.controls) as PostedControl[];
    const isFixed = (control: PostedControl): boolean =>
      control instanceof TextControl && control.isReadOnly;
    if (active.length) return active.every(isFixed) ? undefined : active[0];
    // A question may be on the path while none of its options is.
    return this.controls.find(
      ({ field }) => field.answer?.name === this.name && isOnPath(field) && !field.data.disabled,
    );
  }

  #shareOut(): Unclaimed {
    this.#sharedAt = this.#clock.flips;
    const unclaimed = new Unclaimed(this.values);
    const active = activeControls(this.controls) as PostedControl[];
    const picked = active.filter(isPicked);
    const radio = picked.find((control) => isRadio(control) && control.checked);
    for (const control of picked)
      if (!isRadio(control) || control === radio) control.claim(unclaimed);
    for (const control of active.filter((it) => !isPicked(it))) {
      const isTwin = isHidden(control) && (picked.length || this.#twins.includes(control));
      if (isTwin) unclaimed.claim(control.markup.defaultValue);
      else control.claim(unclaimed);
    }
    return unclaimed;
  }
}
