import type { Change } from '../../core/form/answers.js';
import type { Answer, Cause, Given, Writer } from '../../core/form/tree.js';
import { flatten } from '../../core/names.js';
import { isObject, type Answers } from '../../core/values.js';
import { fireEdit, resetField, writeAnswer } from '../controls/writing.js';
import { reporting } from '../page/console.js';
import { ensureForm } from '../page/joining-a-form.js';
import type { PageWorkflow, WorkflowObserver } from '../page/page-workflow.js';

/** Writes values into a workflow's fields, and holds those whose field or option has yet to come. */
export class Prefill implements WorkflowObserver {
  readonly #workflow: PageWorkflow;
  readonly #held = new Map<string, Given>();
  #defaults = new Map<string, unknown>();
  /** What the `value` attributes of repeats give their rows. */
  readonly rowDefaults = new Map<string, unknown>();
  #isLoading = false;

  constructor(workflow: PageWorkflow) {
    this.#workflow = workflow;
  }

  /** What the workflow's `defaultValue` gives, by key. */
  get defaults(): ReadonlyMap<string, unknown> {
    return this.#defaults;
  }

  /** With what the `value` attributes of repeats give. */
  get allDefaults(): Map<string, unknown> {
    return new Map([...this.rowDefaults, ...this.#defaults]);
  }

  /** It is writing values as part of loading, which fires no `wf-change`. */
  get isLoading(): boolean {
    return this.#isLoading;
  }

  setValue(answers: Answers | undefined): void {
    this.fill(this.#flatten(answers), 'script');
  }

  setDefaults(answers: Answers | undefined): void {
    this.fill((this.#defaults = this.#flatten(answers)), 'default');
  }

  /** A `default` gives way to what has been entered, and all but a `script` to what is held. */
  fill(values: Map<string, unknown>, cause: Cause, write: Writer = writeAnswer): void {
    const form = ensureForm(this.#workflow);
    // Before the first scan there is nothing to write to, and that scan will come here.
    const isScanned = this.#workflow.steps.length > 0;
    if (isScanned) form.look();
    this.#hold(values, cause, write);
    if (isScanned) this.writeHeld();
  }

  writeHeld(): void {
    const held = this.#held;
    const workflow = this.#workflow;
    if (!held.size) return;
    const wasLoading = this.#isLoading;
    this.#isLoading ||= !workflow.navigator.current;
    ensureForm(workflow).write(() => {
      for (const answer of workflow.answers) {
        const entry = held.get(answer.key);
        if (!entry) continue;
        held.delete(answer.key);
        if (entry.cause === 'default' && answer.touched) continue;
        answer.given = entry;
        // Which of its branches is to have it can be told only once the rest has been written.
        if (!answer.branches && !entry.write(answer, entry.value, entry.cause))
          held.set(answer.key, entry);
      }
    });
    workflow.notify('onFill');
    this.#isLoading = wasLoading;
  }

  restoreDefaults(): void {
    const workflow = this.#workflow;
    this.#held.clear();
    ensureForm(workflow).write(() => {
      for (const answer of workflow.answers) {
        answer.cause = 'default';
        answer.given = undefined;
        // A repeat keeps a spare row that has been answered.
        answer.touched = false;
        if (answer.isRepeat) writeAnswer(answer, null, 'default');
      }
      for (const field of workflow.fields) resetField(field, fireEdit);
    });
    for (const answer of workflow.answers) answer.touched = false;
    this.fill(this.allDefaults, 'default');
  }

  /** An option may have returned to its select. */
  onReroute(): void {
    this.writeHeld();
  }

  /** It comes during a scan, which writes them as it ends. */
  onRowsGiven({ key }: Answer, rows: unknown, cause: Cause): void {
    const values = this.#flatten({ [key]: rows });
    if (cause === 'default') for (const entry of values) this.rowDefaults.set(...entry);
    this.#hold(values, cause);
  }

  /** A row that the user adds starts empty, whatever is held for a row of that number. */
  onRowsEdit({ key }: Answer): void {
    for (const held of this.#held.keys()) if (held.startsWith(`${key}.`)) this.#held.delete(held);
  }

  onChange(changes: Change[]): void {
    for (const { answer, cause } of changes)
      if (answer && cause === 'user') {
        this.#held.delete(answer.key);
        answer.given = undefined;
      }
  }

  #hold(values: Map<string, unknown>, cause: Cause, write: Writer = writeAnswer): void {
    for (const [key, value] of values) {
      const held = this.#held.get(key)?.cause ?? 'default';
      if (cause === 'script' || held === 'default') this.#held.set(key, { value, cause, write });
    }
  }

  #flatten(answers: Answers | undefined): Map<string, unknown> {
    return (
      (isObject(answers) && reporting(this.#workflow.data, () => flatten(answers))) ||
      new Map<string, unknown>()
    );
  }
}
