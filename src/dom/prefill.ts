import { flatten } from '../core/names.js';
import { isObject, type Answers } from '../core/values.js';
import type { Answer, Cause, Change } from './answer.js';
import { reporting } from './console.js';
import type { Flow, FlowObserver } from './flow.js';
import { sheetOf } from './joining.js';
import { forget } from './member.js';
import { fireEdit, resetControl } from './writing.js';

/** Writes values into a workflow's fields, and holds those whose field or option has yet to come. */
export class Prefill implements FlowObserver {
  readonly #flow: Flow;
  readonly #held = new Map<string, { value: unknown; cause: Cause }>();
  #defaults = new Map<string, unknown>();
  /** What the `value` attributes of repeats give their rows. */
  readonly #rowDefaults = new Map<string, unknown>();

  constructor(flow: Flow) {
    this.#flow = flow;
  }

  /** What the workflow's `defaultValue` gives, by key. */
  get defaults(): ReadonlyMap<string, unknown> {
    return this.#defaults;
  }

  setValue(answers: Answers | undefined): void {
    this.fill(this.#flatten(answers), 'script');
  }

  setDefaults(answers: Answers | undefined): void {
    this.fill((this.#defaults = this.#flatten(answers)), 'default');
  }

  /** A `default` or a draft (`quiet`) gives way to what has been entered or asked for since. */
  fill(values: Map<string, unknown>, cause: Cause): void {
    const sheet = sheetOf(this.#flow);
    // Before the first scan there is nothing to write to, and that scan will come here.
    const isScanned = this.#flow.steps.length > 0;
    if (isScanned) sheet.look();
    this.#hold(values, cause);
    if (isScanned) this.onScan();
  }

  /** It comes during a scan, which writes them as it ends. */
  onRowsGiven({ key }: Answer, rows: unknown, cause: Cause): void {
    const values = this.#flatten({ [key]: rows });
    if (cause === 'default') for (const entry of values) this.#rowDefaults.set(...entry);
    this.#hold(values, cause);
  }

  /** A row that the user adds starts empty, whatever is held for a row of that number. */
  onRowsEdit({ key }: Answer): void {
    for (const held of this.#held.keys()) if (held.startsWith(`${key}.`)) this.#held.delete(held);
  }

  onScan(): void {
    const held = this.#held;
    const flow = this.#flow;
    if (!held.size) return;
    const wasMuted = flow.muted;
    flow.muted ||= !flow.navigator.current;
    this.#writing(() => {
      for (const answer of flow.answers) {
        const entry = held.get(answer.key);
        if (!entry) continue;
        held.delete(answer.key);
        const givesWay =
          entry.cause === 'quiet'
            ? (answer.touched && !answer.isInherited) || !answer.isStorable
            : entry.cause === 'default' && answer.touched;
        if (!givesWay && !answer.write(entry.value, entry.cause)) held.set(answer.key, entry);
      }
    });
    flow.muted = wasMuted;
  }

  onChange(changes: Change[]): void {
    for (const { answer, cause } of changes)
      if (answer && cause === 'user') this.#held.delete(answer.key);
  }

  restoreDefaults(): void {
    const flow = this.#flow;
    this.#held.clear();
    this.#writing(() => {
      for (const answer of flow.answers) {
        answer.cause = 'default';
        if (answer.isRepeat) answer.write(null, 'default');
      }
      for (const { seats, host } of flow.fields) {
        host?.[forget]?.();
        for (const { control } of seats) resetControl(control, fireEdit);
      }
    });
    for (const answer of flow.answers) answer.touched = false;
    this.fill(new Map([...this.#rowDefaults, ...this.#defaults]), 'default');
  }

  #hold(values: Map<string, unknown>, cause: Cause): void {
    for (const [key, value] of values) {
      const held = this.#held.get(key)?.cause ?? 'default';
      if (cause === 'script' || held === 'default') this.#held.set(key, { value, cause });
    }
  }

  /** The sheet looks once at the end, not at each event. */
  #writing(write: () => void): void {
    const sheet = sheetOf(this.#flow);
    const wasWriting = sheet.writing;
    sheet.writing = true;
    try {
      write();
    } finally {
      sheet.writing = wasWriting;
    }
    sheet.look();
  }

  #flatten(answers: Answers | undefined): Map<string, unknown> {
    return (
      (isObject(answers) && reporting(this.#flow.element, () => flatten(answers))) ||
      new Map<string, unknown>()
    );
  }
}
