// Writes each `live-value` into its field, until somebody gives the field a value of its own.
import { isList, readAsTyped, type Change } from '../../core/form/answers.js';
import { answerOf } from '../../core/form/live-attributes.js';
import type { Answer, Field } from '../../core/form/tree.js';
import { rowsAround } from '../../core/questions/row.js';
import { plainText } from '../../core/value-text.js';
import { toList } from '../../core/values.js';
import { fireEdit, resetControl, writeControls } from '../../dom/controls/writing.js';
import { formOf, type PageForm } from '../../dom/page/page-form.js';
import type { WorkflowObserver } from '../../dom/page/page-workflow.js';
import type { WorkflowController } from '../../dom/workflow/controller.js';
import { GivenValues, isGivenByPage } from './given-values.js';

const byForm = new WeakMap<PageForm, LiveDefaults>();

// By field and not by answer, as a row's answers pass to the next when it is removed.
const edited = new WeakSet<Field>();
const written = new WeakSet<Field>();

/** Equal for values that a field would hold alike. */
const gist = (value: unknown): string =>
  `${toList(value === false ? null : value)
    .map(plainText)
    .sort()}`;

function holdsItsDefault(field: Field, answer: Answer): boolean {
  const { defaultValue } = field.data as { defaultValue?: unknown };
  return gist(readAsTyped(answer)) === gist(field.live?.value ?? defaultValue);
}

function write(field: Field, answer: Answer): void {
  const value = field.live?.value;
  const named = field.controls.filter((control) => control.answer === answer);
  const asList = isList(answer);
  const texts = Array.isArray(value) ? value.map(plainText) : plainText(value);
  const given = typeof value === 'number' && named[0]?.ownValue ? value : texts;
  answer.cause = 'default';
  const fits = value !== undefined && (writeControls(named, asList, given, fireEdit) || asList);
  if (fits) written.add(field);
  else if (written.delete(field))
    for (const control of field.controls) resetControl(control, fireEdit);
}

export class LiveDefaults {
  readonly #form: PageForm;
  #fields = new Set<Field>();
  readonly #due = new Set<Field>();
  #isWriting = false;

  constructor(form: PageForm) {
    this.#form = form;
  }

  /** All are due, as a control or an option may have come. */
  static afterScan(form: PageForm): LiveDefaults {
    const defaults = byForm.get(form) ?? new LiveDefaults(form);
    byForm.set(form, defaults);
    defaults.#fields = new Set([...form.contents.fields].filter(({ data }) => data.liveValue));
    for (const field of defaults.#fields) defaults.makeDue(field);
    return defaults;
  }

  makeDue(field: Field): void {
    this.#due.add(field);
  }

  /** Has each of these follow again. */
  restart(fields: Field[]): void {
    for (const field of fields.filter((it) => this.#fields.has(it))) {
      edited.delete(field);
      this.makeDue(field);
    }
    this.follow([]);
  }

  follow(changes: Change[]): void {
    if (this.#isWriting) return;
    if (!this.#fields.size) return this.#due.clear();
    for (const { answer, cause, isRenamed } of changes) {
      const field = answer?.node.field;
      if (!field || !this.#fields.has(field) || answer !== answerOf(field)) continue;
      if (edited.has(field)) continue;
      // The answer has come with another row.
      if (isRenamed && rowsAround(field).length) answer.touched = false;
      else if (cause === 'user') edited.add(field);
      else if (cause === 'default' && isGivenByPage(field, answer, true)) edited.add(field);
      else if (cause === 'default') this.makeDue(field);
    }
    // A draft or a script may have set any of them. A key has set only its own.
    const isKey = changes.some(({ cause }) => cause === 'user');
    for (const field of isKey ? this.#due : this.#fields) this.#noteWhetherEdited(field);

    this.#isWriting = true;
    try {
      // One may follow another. There is no circle, but a page's listener could make one.
      for (let waves = this.#fields.size; this.#due.size && waves >= 0; waves--) this.#writeDue();
    } finally {
      this.#isWriting = false;
    }
  }

  /** A draft or a framework that gives a field what it would have held has not edited it. */
  #noteWhetherEdited(field: Field): void {
    const answer = answerOf(field);
    if (!answer?.touched || edited.has(field)) return;
    if (holdsItsDefault(field, answer)) answer.touched = false;
    else edited.add(field);
  }

  #writeDue(): void {
    const writes = [...this.#due].flatMap((field): [Field, Answer][] => {
      const answer = answerOf(field);
      if (!answer || !this.#fields.has(field)) return [];
      // What the server has refused is the user's, though it comes back as the markup's.
      if (field.errorOf('server') || isGivenByPage(field, answer)) edited.add(field);
      return edited.has(field) || answer.touched ? [] : [[field, answer]];
    });
    this.#due.clear();
    if (!writes.length) return;
    this.#form.write(
      () => writes.forEach((it) => write(...it)),
      writes.map(([, answer]) => answer),
    );
  }
}

export function followWorkflow({ workflow, prefill }: WorkflowController): WorkflowObserver {
  const { editedLists } = new GivenValues(workflow, prefill);
  return {
    onRowsEdit: ({ key }) => void editedLists.add(key),
    onReset() {
      editedLists.clear();
      byForm.get(formOf(workflow)!)?.restart(workflow.fields);
    },
  };
}
