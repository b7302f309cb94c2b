import type { Field } from '../../core/form/tree.js';
import { fieldElement } from '../controls/page-control.js';
import { judgeFinished } from '../controls/trimming.js';
import { elementOf } from './element-private-side.js';
import { listen } from './events.js';
import type { PageForm } from './page-form.js';
import { workflowOf } from './page-workflow.js';

/** Judges an edited field when the focus leaves it. */
export function judgeOnLeaving(form: PageForm, signal: AbortSignal): void {
  let isPressing = false;
  let left: Field | undefined;
  const judgeLeft = (field: Field | undefined): void => {
    // Back never validates, so a field whose step has closed meanwhile is let be.
    if (!field?.edited || field.step?.isOpen === false) return;
    const shownBefore = field.message;
    const message = judgeFinished(field);
    const workflow = workflowOf(field);
    // Firefox, which names no vendor, reads out the step's alert whatever it is told.
    const isTold =
      shownBefore || (field.isBare && !workflow?.data.errorSummary && !navigator.vendor);
    if (message && !isTold) workflow?.announce(message);
  };
  const release = (): void => {
    if (left) setTimeout(judgeLeft, 0, left);
    isPressing = false;
    left = undefined;
  };
  const leave = (event: FocusEvent): void => {
    const field = form.controlIn(event)?.field;
    if (!field || form.controlAt(event.relatedTarget)?.field === field) return;
    // An error that appears during a press would move the target of the click.
    if (isPressing) left = field;
    // A control that a morph has taken out and put back has its focus again by then.
    else queueMicrotask(() => fieldElement(field).matches(':focus-within') || judgeLeft(field));
  };

  listen(window, 'mousedown', ({ isTrusted }) => (isPressing = isTrusted), signal, true);
  listen(window, 'mouseup dragend keydown', release, signal, true);
  listen(elementOf(form.top), 'focusout', leave, signal);
}
