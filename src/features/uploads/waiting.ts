// Has Next and Submit wait for the files that are on their way.
import { isAsked } from '../../core/form/answers.js';
import { judge } from '../../core/form/field-errors.js';
import type { Field, Problem } from '../../core/form/tree.js';
import type { FileAttributes } from '../../core/questions/file.js';
import { elementOf } from '../../dom/page/element-private-side.js';
import { formOf, type PageForm } from '../../dom/page/page-form.js';
import type { PageWorkflow } from '../../dom/page/page-workflow.js';

/** The moves that are waiting. Each looks again when an answer or the path has changed. */
const waitingMoves = new Set<() => void>();

const takesUploads = ({ data }: Field): unknown => (data as FileAttributes).upload;

const isUploading = (field: Field): boolean =>
  !!takesUploads(field) && !!field.pending?.() && isAsked(field);

export const isUnderWay = (fields: Field[]): boolean => fields.some(isUploading);

export function onScan({ contents, followers }: PageForm): void {
  const fields = [...contents.fields].filter(takesUploads);
  followers.push(() => {
    // A step may have passed while the field was off the path.
    for (const field of fields.filter(isUploading))
      for (let { step } = field; step; step = step.workflow!.step)
        step.workflow!.navigator.passed.delete(step);
    for (const wake of waitingMoves) wake();
  });
}

/** Resolves when one of the fields may have stopped uploading, or the move is cancelled. */
async function nextChange(fields: Field[], cancel: AbortSignal): Promise<void> {
  let wake!: () => void;
  const woken = new Promise<void>((resolve) => (wake = resolve));
  waitingMoves.add(wake);
  cancel.addEventListener('abort', wake);
  await Promise.race([woken, ...fields.filter(isUploading).map((field) => field.pending!())]);
  waitingMoves.delete(wake);
  cancel.removeEventListener('abort', wake);
}

export function hold(
  workflow: PageWorkflow,
  fields: Field[],
  cancel: AbortSignal,
  goOn: () => Promise<Problem[]>,
): Promise<Problem[]> | undefined {
  async function wait(): Promise<Problem[]> {
    workflow.setActivity('checking');
    while (!cancel.aborted && isUnderWay(fields)) await nextChange(fields, cancel);
    if (cancel.aborted) return [];
    formOf(workflow)?.look();
    const problems = fields
      .filter((field) => takesUploads(field) && elementOf(field).isConnected && isAsked(field))
      .flatMap((field): Problem[] => {
        const message = judge(field);
        return message ? [{ field, step: workflow.stepAround(field), message }] : [];
      });
    return problems.length ? problems : goOn();
  }
  return isUnderWay(fields) ? wait() : undefined;
}
