// Has each `live-value` followed, until somebody gives the field a value of its own.
import type { Change } from '../../core/form/answers.js';
import { answerOf } from '../../core/form/live-attributes.js';
import { answersIn } from '../../core/form/path.js';
import type { Answer, Field } from '../../core/form/tree.js';
import { elementOf } from '../../dom/page/element-private-side.js';
import { formOf, type PageForm } from '../../dom/page/page-form.js';
import type { WorkflowObserver } from '../../dom/page/page-workflow.js';
import type { WorkflowController } from '../../dom/workflow/controller.js';
import { holdsOwnValue, noteGiven, writeDefault } from './default-writing.js';
import { GivenValues, isGivenByPage } from './given-values.js';

/** @sealed */
interface Writing {
  isLoading: boolean;
  tellsResults: boolean;
}

const byForm = new WeakMap<PageForm, LiveDefaults>();

// By field and not by answer, as a row's answers pass to the next when it is removed.
const edited = new WeakSet<Field>();

/** On a field that the user has edited. In a clone, an emptied one would pass for untouched. */
const EDITED = 'data-wf-edited';

export class LiveDefaults {
  readonly #form: PageForm;
  #fields = new Set<Field>();
  readonly #due = new Set<Field>();
  /** While it writes: whether it does so as part of loading, which fires no `wf-change`. */
  #writing: Writing | undefined;
  /** From then on, rows that join the path do so because of an answer, and not as the page loads. */
  #hasBeenEdited = false;

  constructor(form: PageForm) {
    this.#form = form;
  }

  /** All are due, as a control or an option may have come. */
  static afterScan(form: PageForm): LiveDefaults {
    const defaults = byForm.get(form) ?? new LiveDefaults(form);
    byForm.set(form, defaults);
    defaults.#fields = new Set([...form.contents.fields].filter(({ data }) => data.liveValue));
    for (const field of defaults.#fields) {
      if (elementOf(field).hasAttribute(EDITED)) edited.add(field);
      defaults.makeDue(field);
    }
    return defaults;
  }

  get fields(): Iterable<Field> {
    return this.#fields;
  }

  makeDue(field: Field): void {
    this.#due.add(field);
  }

  /** Has each of these fields follow its `live-value` again. */
  restart(fields: Field[]): void {
    for (const field of fields.filter((it) => this.#fields.has(it))) {
      edited.delete(field);
      elementOf(field).removeAttribute(EDITED);
      this.makeDue(field);
    }
    this.#writeAll(false);
  }

  follow(changes: Change[]): void {
    if (this.#writing?.isLoading)
      for (const change of changes)
        if (change.cause === 'default') {
          change.cause = 'path';
          change.isNewResult &&= this.#writing.tellsResults;
        }
    if (this.#writing) return;
    this.#hasBeenEdited ||= changes.some(({ cause }) => cause === 'user' || cause === 'script');
    if (!this.#fields.size) return this.#due.clear();
    for (const change of changes) this.#hear(change);
    // A draft or a script may have set any of them. A key has set only its own.
    if (!changes.some(({ cause }) => cause === 'user'))
      for (const field of this.#fields) this.#follows(field);
    this.#writeAll(
      changes.every(({ cause }) => cause === 'path' || cause === 'quiet'),
      this.#hasBeenEdited && !changes.some(({ cause }) => cause === 'quiet'),
    );
  }

  #hear({ answer, cause, isRenamed, isCalculated }: Change): void {
    const field = answer?.node.field;
    if (!field || !this.#fields.has(field) || isCalculated) return;
    if (answer !== answerOf(field) && !field.readWhole) return;
    // The answer has come with another row, or its options have been fetched anew.
    const isMoved = isRenamed || (cause === 'script' && (field.data as { src?: string }).src);
    if (isMoved) answer.touched &&= edited.has(field);
    else if (cause === 'user') {
      edited.add(field);
      elementOf(field).setAttribute(EDITED, '');
    } else if (cause === 'default' && !edited.has(field)) {
      if (isGivenByPage(field, answer, true)) edited.add(field);
      noteGiven(field, answer);
      this.makeDue(field);
    }
  }

  /** Gives a field's answer, if that still follows its `live-value`. */
  #follows(field: Field): Answer | undefined {
    const answer = answerOf(field);
    if (!answer || edited.has(field) || !this.#fields.has(field)) return undefined;
    // What the server has refused is the user's, though it comes back as the markup's.
    if (field.errorOf('server') || isGivenByPage(field, answer) || holdsOwnValue(field, answer))
      return void edited.add(field);
    answer.touched = false;
    return answer;
  }

  #writeAll(isLoading: boolean, tellsResults = true): void {
    this.#writing = { isLoading, tellsResults };
    try {
      // One may follow another. There is no circle, but a page's listener could make one.
      for (let waves = this.#fields.size; this.#due.size && waves >= 0; waves--) this.#writeDue();
    } finally {
      this.#writing = undefined;
    }
  }

  #writeDue(): void {
    const writes = [...this.#due].flatMap((field): [Field, Answer][] => {
      const answer = this.#follows(field);
      return answer ? [[field, answer]] : [];
    });
    this.#due.clear();
    if (!writes.length) return;
    this.#form.write(
      () => writes.forEach((it) => writeDefault(...it)),
      writes.flatMap(([field, answer]) => (field.readWhole ? [...answersIn([field])] : answer)),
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
