import type { Answer, Field, Workflow } from '../../core/form/tree.js';
import { isBlank } from '../../core/values.js';
import type { Prefill } from '../../dom/workflow/prefill.js';

const byWorkflow = new WeakMap<Workflow, GivenValues>();

/** The values of a record that the page has given a workflow, which no `live-value` overwrites. */
export class GivenValues {
  /** The keys of repeats whose rows the user has changed, so that an index is no longer a record. */
  readonly editedLists = new Set<string>();
  readonly #prefill: Prefill;

  constructor(workflow: Workflow, prefill: Prefill) {
    this.#prefill = prefill;
    byWorkflow.set(workflow, this);
  }

  has(key: string, isJustWritten: boolean): boolean {
    const { defaults, rowDefaults } = this.#prefill;
    const isAnotherRow = [...this.editedLists].some((list) => key.startsWith(`${list}.`));
    return !isBlank(defaults.get(key) ?? rowDefaults.get(key)) && (isJustWritten || !isAnotherRow);
  }
}

/** `isJustWritten` says that the workflow has written its defaults, as it does in a reset. */
export function isGivenByPage(
  { workflow }: Field,
  { key }: Answer,
  isJustWritten = false,
): boolean {
  for (; workflow; workflow = workflow.outer)
    if (byWorkflow.get(workflow)?.has(key, isJustWritten)) return true;
  return false;
}
