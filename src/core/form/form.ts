import { isAsked, isUnanswered, lookAt, type Change } from './answers.js';
import { Contents } from './form-contents.js';
import { clearErrors, judge, noteEdit } from './field-errors.js';
import { answersIn, isOnPath } from './path.js';
import type { Answer, Cause, Control, Field, FormNode, WholeForm } from './tree.js';

/** What a form asks of its conditions. One with none does without the code for them. @sealed */
export interface FormConditions {
  decides(node: FormNode): boolean;
  /** Makes all that names this answer due. */
  invalidate(answer: Answer): void;
  /** Evaluates all that is due, and adds the answers that it has worked out anew to `changes`. */
  settle(changes: Change[], suspect: Cause): void;
  warnOfUnknownNames(): void;
}

/** What has followed from a look at some answers. @sealed */
export interface Outcome {
  changes: Change[];
  /** Whether anything has joined or left the path. */
  rerouted: boolean;
}

/** A whole form: it follows each changed answer through the conditions to the path and the errors. */
export abstract class Form implements WholeForm {
  pageRule: ((control: Control, showing: boolean) => string | undefined) | undefined;

  #contents: Contents = new Contents(this);
  #conditions: FormConditions | undefined;
  /** The fields that show an error. */
  readonly #faulty = new Set<Field>();
  /** The nodes that have joined or left the path since it was last settled. */
  readonly #flipped = new Set<FormNode>();

  constructor(readonly top: FormNode) {}

  get contents(): Contents {
    return this.#contents;
  }

  abstract report(data: object, message: string, level?: 'error' | 'warn'): void;

  /** These nodes have joined or left the path, and `answers` are about to be read. */
  protected onPath?(nodes: FormNode[], answers: Answer[]): void;

  show(field: Field): void {
    field.hasTick = !!field.valid && !isUnanswered(field);
    this.#faulty[field.message ? 'add' : 'delete'](field);
  }

  /** Takes a newly built tree for its own. Gives a change for each answer that has gone with that. */
  protected adopt(contents: Contents): Change[] {
    this.#contents = contents;
    this.#conditions = undefined;
    for (const node of contents.nodes) node.form = this;
    for (const field of contents.fields) {
      field.form = this;
      // It may have been given an error before it was in a form.
      if (field.message && !this.#faulty.has(field)) this.show(field);
    }
    return contents.close().flatMap((answer) => {
      const change = lookAt(answer, 'path');
      return change ? { node: change.node, cause: 'path' } : [];
    });
  }

  /** Starts to follow the conditions of the tree that it has adopted. */
  protected follow(conditions: FormConditions | undefined): void {
    for (const node of this.#contents.nodes)
      if (!conditions?.decides(node)) this.#setHidden(node, !!node.isSwitchedOff?.());
    this.#conditions = conditions;
    // So that every control is looked at, and put on or off the path.
    this.#flipped.add(this.top);
  }

  #setHidden(node: FormNode, hidden: boolean): void {
    if (hidden === node.hidden) return;
    node.hidden = hidden;
    this.flip(node);
  }

  setSkipped(node: FormNode, skipped: boolean): void {
    node.skipped = skipped;
    this.flip(node);
  }

  /** Fields may arrive late, so a name counts as unknown only once the user tries to move on. */
  warnOfUnknownNames(): void {
    this.#conditions?.warnOfUnknownNames();
  }

  /**
   * Looks at `answers`, and follows each change until nothing more changes. `suspect` is taken for
   * the cause where none is known, and `known` are changes that no answer shows.
   */
  settle(answers: Answer[], suspect: Cause, known: Change[] = []): Outcome {
    const changes: Change[] = [];
    let rerouted = false;
    for (let due = answers; ; rerouted = true) {
      for (const answer of due) {
        const change = lookAt(answer, suspect);
        if (!change) continue;
        changes.push(change);
        this.#conditions?.invalidate(answer);
      }
      this.#conditions?.settle(changes, suspect);
      if (!this.#flipped.size) break;
      due = this.#reroute();
    }
    changes.push(...known);
    if (changes.length || rerouted) this.#rejudge(changes);
    return { changes, rerouted };
  }

  /** A node has joined or left the path. */
  flip(node: FormNode): void {
    this.#flipped.add(node);
    if (this.#conditions)
      for (const answer of answersIn([node])) this.#conditions.invalidate(answer);
  }

  /** Gives the answers that have joined or left the path. */
  #reroute(): Answer[] {
    const flipped = [...this.#flipped];
    this.#flipped.clear();
    for (const top of flipped) top.forEach((node) => (node.off = !isOnPath(node)));
    const answers = [...answersIn(flipped)];
    this.onPath?.(flipped, answers);
    return answers;
  }

  /** Brings the errors that are shown up to date with what has changed. */
  #rejudge(changes: Change[]): void {
    for (const { answer, cause, isRenamed } of changes) {
      if (cause === 'path' || !answer || isRenamed) continue;
      for (const field of new Set(answer.controls.map((control) => control.field))) {
        // The page's value and the error for it may come in either order.
        if (cause !== 'default' || !field.errorOf('server')) noteEdit(field);
      }
    }
    // Another answer may have mended a shown error, or taken its field off the path.
    for (const field of this.#faulty) {
      if (!this.#contents.fields.has(field) || !isAsked(field)) {
        clearErrors(field);
        this.#faulty.delete(field);
      } else if (field.errorOf('rule')) judge(field);
    }
  }
}
