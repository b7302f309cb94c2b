import { isBlank, type Answers } from '../core/values.js';
import { liveControls, type Seat } from './answer.js';
import { isHidden, type Control } from './controls.js';
import { describeBare } from './description.js';
import type { forget, KitElement, Member, offersChanged, ownRule, pending } from './member.js';
import { formsList, hasChoice, readControls } from './reading.js';
import { brokenRule } from './rules.js';
import { trimIfThatMends } from './trimming.js';

/** Fails by throwing or rejecting, or by giving `false` or a message. */
export type Validator = (
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the author knows the field's type
  value: any,
  answers: Answers,
  options: { signal: AbortSignal },
) => unknown;

/** A `<wf-input>` or a `<wf-choice>`. */
export interface FieldElement extends KitElement {
  name: string;
  label: string;
  errorMessage: string;
  validator: Validator | string | undefined;
  remote: string;
  requiredIf: unknown;
  required: boolean;
  disabled: boolean;
  /** A rule beyond those of its controls. Gives the message if it is broken. */
  [ownRule]?(): string | undefined;
  /** Drops a value that it is holding for options to come. */
  [forget]?(): void;
  /** Some of its options have joined or left the path. */
  [offersChanged]?(): void;
  /** Set while it can't be judged yet. */
  [pending]?: Promise<unknown> | undefined;
}

/** An error of a `rule` lasts until it is mended, and the others until the field is edited. */
type ErrorKind = 'rule' | 'check' | 'server';

/** One question, with the errors that it shows: a `wf-` field, or bare controls. */
export class Field {
  seats: Seat[] = [];
  holder!: Member;
  /** Changed since it was last judged, so leaving it judges it. */
  edited = false;
  busy = false;
  /** Its `error` has been set, and the workflow has yet to open at it. */
  hasNewError = false;
  requiredIf = false;
  validIf: (() => unknown) | undefined;
  /** The control that broke a rule. */
  culprit: Control | undefined;
  /** The page's own validation library shows the broken rule by its bare control, so we don't. */
  shownElsewhere = false;

  #errors: Partial<Record<ErrorKind, string | undefined>> | undefined;
  #passed = false;
  #wasBlank = false;

  /** `element` is its host, or else its first control. */
  constructor(
    readonly element: HTMLElement,
    readonly host?: FieldElement,
  ) {}

  get name(): string {
    return this.seats.find(({ name }) => name)?.name ?? this.host?.name ?? '';
  }

  /** Its controls that are on the path. */
  get controls(): Control[] {
    return liveControls(this.seats);
  }

  /** Whether the user can see it and answer it. */
  get isAsked(): boolean {
    if (this.host && !this.seats.length) return !this.holder.off && !this.host.disabled;
    return this.controls.some((control) => !isHidden(control));
  }

  get value(): unknown {
    const { name, controls } = this;
    const answer = this.seats.find((seat) => seat.answer)?.answer;
    const isWhole = answer?.seats.every(({ field }) => field === this);
    if (isWhole) return answer!.read();
    const named = controls.filter((control) => control.name === name);
    return readControls(named, formsList(name, named));
  }

  /** An unticked box counts as blank. */
  get isBlank(): boolean {
    const { value } = this;
    return (isBlank(value) || value === false) && !this.controls.some(hasChoice);
  }

  get message(): string {
    const errors = this.#errors;
    return errors?.rule ?? errors?.check ?? errors?.server ?? '';
  }

  /** Being invalid differs from showing it: this is `null` until the field has been judged. */
  get valid(): boolean | null {
    return this.message ? false : this.#passed || null;
  }

  /** It has shown an error, so its controls' `aria-invalid` is ours to remove. */
  get wasInvalid(): boolean {
    return !!this.#errors;
  }

  /** A tick would be premature while a validator has yet to have its say. */
  get #awaitsCheck(): boolean {
    return !!(this.host?.validator || this.host?.remote) && !this.isBlank;
  }

  errorOf(kind: ErrorKind): string | undefined {
    return this.#errors?.[kind];
  }

  setError(kind: ErrorKind, message?: string): void {
    if (message === this.errorOf(kind)) return;
    (this.#errors ??= {})[kind] = message;
    // So that a morph which brings the same error again has an attribute to change.
    if (kind === 'server' && !message) this.host?.removeAttribute('error');
    this.holder.sheet?.faulty[this.message ? 'add' : 'delete'](this);
    for (let flow = this.holder.flow; flow; flow = flow.outer) flow.redraw();
    this.#show();
  }

  setPassed(passed: boolean): void {
    if (passed === this.#passed) return;
    this.#passed = passed;
    this.#show();
  }

  setBusy(busy: boolean): void {
    this.busy = busy;
    this.#show();
  }

  /** Runs its synchronous rules and shows the outcome. Gives the message if one is broken. */
  judge(): string | undefined {
    const message = brokenRule(this, true);
    this.edited = false;
    this.setError('rule', message);
    if (message || !this.#awaitsCheck) this.setPassed(!message);
    return message;
  }

  /** Judges it once the user has finished with it, and so can't be about to type after a space. */
  judgeFinished(): string | undefined {
    trimIfThatMends(this.controls, () => brokenRule(this));
    return this.judge();
  }

  /** No new error is shown while the user is typing, but a shown one is kept up to date. */
  noteEdit(): void {
    this.setError('check');
    this.setError('server');
    if (this.#awaitsCheck) this.setPassed(false);
    if (this.errorOf('rule')) this.judge();
    else if (this.#passed && brokenRule(this)) this.setPassed(false);
    // The tick is for answers, so a field that has been emptied loses it.
    else if (this.#passed && this.#wasBlank !== this.isBlank) this.#show();
    this.edited = true;
  }

  clear(): void {
    for (const kind of ['rule', 'check', 'server'] as const) this.setError(kind);
    this.setPassed(false);
    this.edited = false;
  }

  #show(): void {
    const { host, holder, valid, message } = this;
    this.#wasBlank = !!valid && this.isBlank;
    if (host) {
      holder.setState('valid', valid === true);
      holder.setState('invalid', valid === false);
      holder.setState('busy', this.busy);
      host.requestUpdate();
    } else if (this.wasInvalid) {
      for (const { control } of this.seats)
        describeBare(control, message, this.shownElsewhere, (holder.step ?? holder).element);
    }
  }
}
