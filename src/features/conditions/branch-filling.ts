// Gives a value to the right field, where branches ask for its name with different kinds of field.
import type { Change } from '../../core/form/answers.js';
import { isEntered, splitByKind, type Branch } from '../../core/form/branches.js';
import { isCheckable } from '../../core/form/control-values.js';
import { Field, type Answer, type Given } from '../../core/form/tree.js';
import { own, toList } from '../../core/values.js';
import { keepRadioOnPath } from '../../dom/controls/writing.js';
import { formOf, type PageForm } from '../../dom/page/page-form.js';
import type { PageWorkflow, WorkflowObserver } from '../../dom/page/page-workflow.js';

/** How far one given value has got. @sealed */
interface Progress {
  /** The kinds of field that have taken it. */
  kinds: Set<string>;
  /** The answer had been edited before the value came, so a draft gives way. */
  wasEdited: boolean;
  /** How many edits the user had made when the first field took it. */
  takenAt?: number;
}

// Shared by all workflows, as an inner one's answers are also the outer's.
const progressOf = new WeakMap<Given, Progress>();
let userEdits = 0;
const beingFilled = new WeakSet<PageForm>();

/** Whether it is what a draft held before it had `branches`: one value for all the controls. */
function isFromOlderDraft({ controls, nodes }: Answer, { value, cause }: Given): boolean {
  if (cause !== 'quiet' || own(value, 'branches')) return false;
  const boxes = controls.filter(isCheckable);
  const items = toList(own(value, 'exactly') ?? value);
  if (!boxes.length) return Array.isArray(value) && items.length >= controls.length;
  const isOffered = (item: unknown): boolean =>
    typeof item === 'boolean' || boxes.some(({ data }) => data.value === item);
  return items.length > 0 && items.every(isOffered) && !nodes.some(readsItself);
}

const readsItself = (node: unknown): boolean =>
  node instanceof Field && !!(node.readOwn ?? node.readWhole);

/** A date or an upload would take any text, and a text box would take a checkbox's `true`. */
function canShare({ kind, nodes }: Branch, { controls }: Answer, takers: Set<string>): boolean {
  if (kind === 'text') return !controls.some(isCheckable);
  const isAlike = (taker: string): boolean => taker.split(' ')[0] === kind.split(' ')[0];
  return !nodes.some(readsItself) || [...takers].some(isAlike);
}

/** The form tells of these ahead of the workflow, so before the branch that they pick is filled. */
export function noteEdits(form: PageForm, changes: Change[]): void {
  if (beingFilled.has(form)) return;
  for (const { answer, cause } of changes) {
    if (cause === 'user') userEdits++;
    if (!answer || cause === 'path' || cause === 'default') continue;
    // A value that has yet to be tried is newer than the change.
    if (answer.given && progressOf.has(answer.given)) answer.given = undefined;
  }
}

/**
 * The path may not be known when a value comes: it may follow from that same value, or from options
 * or code that come later. So each kind of field takes the value once, when it is on the path.
 */
export class BranchFilling implements WorkflowObserver {
  readonly #workflow: PageWorkflow;

  constructor(workflow: PageWorkflow) {
    this.#workflow = workflow;
  }

  onLoad(): void {
    this.onFill();
  }

  onReroute(): void {
    this.onFill();
  }

  /** The rows may be renumbered, and a value would then reach another row's field. */
  onRowsEdit({ key }: Answer): void {
    for (const answer of this.#workflow.answers)
      if (answer.key.startsWith(`${key}.`)) answer.given = undefined;
  }

  onFill(): void {
    const form = formOf(this.#workflow)!;
    if (beingFilled.has(form)) return;
    const fill = (answer: Answer): boolean => !!answer.branches && this.#fill(answer);
    beingFilled.add(form);
    try {
      // One such answer may pick the branch of another.
      while (this.#workflow.answers.filter(fill).length);
    } finally {
      beingFilled.delete(form);
    }
  }

  /** Gives whether a field has taken the value. */
  #fill(answer: Answer): boolean {
    const { given } = answer;
    if (!given) return false;
    const { value, cause, write } = given;
    if (isFromOlderDraft(answer, given)) {
      answer.given = undefined;
      formOf(this.#workflow)!.write(() => write(answer, value, cause), [answer]);
      return true;
    }

    const progress = progressOf.get(given) ?? {
      kinds: new Set(),
      wasEdited: answer.touched && !answer.isInherited,
    };
    progressOf.set(given, progress);
    const { kinds, wasEdited, takenAt = Infinity } = progress;
    // The user has gone on since a field took it, so it was meant for that one.
    const isSpent = takenAt < userEdits;
    // A draft says what each kind had, and a blank is for all of them.
    const isForAll = own(value, 'branches') || (cause === 'quiet' && !isEntered(value));
    const takes = (branch: Branch): boolean =>
      branch.isOnPath && (!isSpent || canShare(branch, answer, kinds));
    const due = splitByKind(answer).filter((it) => !kinds.has(it.kind) && (isForAll || takes(it)));
    if (!due.length) return false;
    const before = kinds.size;
    formOf(this.#workflow)!.write(() => {
      answer.cause = cause;
      for (const branch of due) {
        branch.touched = wasEdited;
        if (write(branch, value, cause)) kinds.add(branch.kind);
      }
      keepRadioOnPath(answer);
    }, [answer]);
    if (kinds.size) progress.takenAt ??= userEdits;
    return kinds.size > before;
  }
}
