import { setAt, type Path } from '../core/names.js';
import { fingerprint, isBlank, type Answers } from '../core/values.js';
import type { Watcher } from './bindings.js';
import { isCheckable, isHidden, isRadio, isSelect, type Control } from './controls.js';
import { toExact, writeExact } from './exact.js';
import { isDisabledByAuthor } from './exclusion.js';
import type { Field } from './field.js';
import { readValue, writeValue, type Member } from './member.js';
import { numberBoxes } from './number-box.js';
import { formsList, readControls } from './reading.js';
import { standInOf } from './widgets/stand-in.js';
import { fireEdit, type OnWritten } from './writing.js';

/** Where a control stands. */
export interface Seat {
  control: Control;
  name: string;
  holder: Member;
  field: Field;
  answer: Answer | undefined;
}

/**
 * Why an answer changed: the `user`, a `script`, a `default`, something `quiet` that fires no
 * event (a field's setter, a draft), or only by joining or leaving the `path`.
 */
export type Cause = 'user' | 'script' | 'default' | 'quiet' | 'path';

export interface Change {
  holder: Member;
  /** A control with no name has none. */
  answer: Answer | undefined;
  cause: Cause;
}

/**
 * In a circle of conditions, those not yet decided at `rank` count as true. That makes the outcome
 * depend on the answers alone, not on what was shown before.
 */
export function isOnPath(region: Member | undefined, rank = Infinity): boolean {
  return (
    !region ||
    (!region.skipped && !(region.hidden && region.rank < rank) && isOnPath(region.parent, rank))
  );
}

export const liveControls = (seats: Seat[], rank?: number): Control[] =>
  seats
    .filter(
      ({ holder, control, field }) =>
        isOnPath(holder, rank) && !field.host?.disabled && !isDisabledByAuthor(control),
    )
    .map(({ control }) => control);

/** All that goes by one name. It holds no value: the controls do. */
export class Answer {
  name = '';
  seats: Seat[] = [];
  /** The choices or the repeat of this name, which have a value even with no controls. */
  owners: Member[] = [];
  watchers: Watcher[] | undefined;
  /** It stays a secret when a password is revealed. */
  secret = false;
  /** Something other than a default has set it. */
  touched = false;
  /** It was set before the kit came, by a mask, a widget or the browser as likely as by the user. */
  isInherited = false;
  /** At the last look, its name had passed to another control. */
  isReseated = false;
  /** Set by whoever is writing it, for the change that follows. */
  cause: Cause | undefined;

  // Fingerprints from the last look, of all its controls and of those on the path.
  #typed: unknown;
  #live: unknown;
  #seen = false;
  #first: Control | undefined;
  /** The text of a lone text box at the last look. */
  #text: string | undefined;

  constructor(
    readonly key: string,
    readonly path: Path,
  ) {}

  get controls(): Control[] {
    return this.seats.map(({ control }) => control);
  }

  /** Of a name used in several branches, the region that is on the path. */
  get holder(): Member {
    const holders = [...this.owners, ...this.seats.map(({ holder }) => holder)];
    return holders.find((holder) => !holder.off) ?? holders[0]!;
  }

  get isRepeat(): boolean {
    return !!this.owners[0]?.element[writeValue];
  }

  /** It is in a hidden input that nobody fills in, such as a token or a record's id. */
  get isUnseen(): boolean {
    const isCarrier = (control: Control): unknown => numberBoxes.has(control) || standInOf(control);
    return (
      this.seats.length > 0 &&
      this.controls.every((control) => isHidden(control) && !isCarrier(control))
    );
  }

  /** Secrets and files stay out of drafts. */
  get isPrivate(): boolean {
    return this.secret || this.controls.some(({ type }) => type === 'file');
  }

  /** The server renders its hidden inputs afresh, but those in a row have to move with the row. */
  get isStorable(): boolean {
    return !this.isPrivate && (!this.isUnseen || !!this.holder.rows);
  }

  get #isList(): boolean {
    return (
      Array.isArray(this.owners[0]?.element[readValue]!()) || formsList(this.name, this.controls)
    );
  }

  /** `undefined` if it is off the path. */
  read(rank?: number): unknown {
    const controls = liveControls(this.seats, rank);
    const value = controls.length ? readControls(controls, this.#isList) : undefined;
    const owner =
      isBlank(value) &&
      !Array.isArray(value) &&
      !controls.some((control) => isRadio(control) && control.checked) &&
      this.owners.find((region) => isOnPath(region, rank));
    return owner ? owner.element[readValue]!() : value;
  }

  /** What has been entered, on the path or off it, in a form that `write` brings back exactly. */
  readAsTyped(): unknown {
    const { controls } = this;
    const value = controls.length
      ? toExact(controls, readControls(controls, this.#isList, true))
      : undefined;
    return this.owners[0] && isBlank(value) ? this.owners[0].element[readValue]!() : value;
  }

  /** Gives `false` if the value has to wait for its options. */
  write(value: unknown, cause: Cause, onWritten: OnWritten = fireEdit): boolean {
    this.cause = cause;
    if (!this.isRepeat) {
      const fits = writeExact(this.controls, this.#isList, value, onWritten);
      this.keepRadioOnPath();
      return fits;
    }
    this.owners[0]!.element[writeValue]!(value);
    return true;
  }

  /** Two branches may offer the same radio, and the browser lets only one of them be checked. */
  keepRadioOnPath(): void {
    const chosen = this.seats.find(
      ({ control, holder }) => holder.off && isRadio(control) && control.checked,
    );
    const twin =
      chosen && liveControls(this.seats).find(({ value }) => value === chosen.control.value);
    if (twin) twin.checked = true;
  }

  /** Quick, since every decision looks at every answer, and most are a text box that hasn't changed. */
  get mayHaveChanged(): boolean {
    return !!this.cause || this.#text === undefined || this.#text !== this.seats[0]!.control.value;
  }

  /** Looks at the controls, and gives the cause of any change since the last look. */
  refresh(suspect: Cause): Cause | undefined {
    const value = this.read();
    const live = isBlank(value) ? undefined : fingerprint(value);
    const asTyped = this.readAsTyped();
    const typed = isBlank(asTyped) ? undefined : fingerprint(asTyped);
    const cause =
      this.#seen && typed !== this.#typed
        ? (this.cause ?? suspect)
        : live !== this.#live
          ? 'path'
          : undefined;
    if (cause && cause !== 'path') {
      this.touched = cause !== 'default';
      this.isInherited = false;
    }
    this.#typed = typed;
    this.#live = live;
    const isLoneText =
      this.seats.length === 1 &&
      typeof asTyped === 'string' &&
      !isCheckable(this.seats[0]!.control) &&
      !isSelect(this.seats[0]!.control);
    this.#text = isLoneText && asTyped === this.seats[0]!.control.value ? asTyped : undefined;
    this.isReseated = this.#first !== (this.#first = this.seats[0]?.control);
    this.#seen = true;
    this.cause = undefined;
    return cause;
  }
}

/** The answers that are on the path, as one nested object. */
export function nest(answers: Iterable<Answer>, rank?: number): Answers {
  const nested: Answers = {};
  for (const answer of answers) {
    const value = answer.read(rank);
    if (value !== undefined) setAt(nested, answer.path, value);
  }
  return nested;
}
