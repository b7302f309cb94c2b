// `confirm-leave`: the browser asks before the user leaves answers behind.
import type { Answer } from '../../core/form/tree.js';
import { fingerprint, isBlank } from '../../core/values.js';
import { listen } from '../../dom/page/events.js';
import { features } from '../../dom/page/features.js';
import { formOf } from '../../dom/page/page-form.js';
import type { PageWorkflow } from '../../dom/page/page-workflow.js';
import { rootsOf } from '../../dom/page/traversal.js';
import { gates } from '../../dom/sending/form-gate.js';
import { defineWorkflowFeature } from '../../dom/workflow/define-feature.js';

// Fingerprints of what is safe to leave: what the page gave, what is in a draft, and what was sent.
const given = new WeakMap<Answer, unknown>();
const saved = new WeakMap<Answer, unknown>();
const sent = new WeakMap<Answer, unknown>();
/** The answers that the user has changed. */
const changed = new WeakSet<Answer>();

const entered = ({ lastSeen }: Answer): unknown => lastSeen?.entered;

const wouldBeLost = (answer: Answer): boolean =>
  // One that follows its live value may have been changed, but is untouched.
  answer.touched &&
  changed.has(answer) &&
  ![given, saved, sent].some((safe) => safe.has(answer) && safe.get(answer) === entered(answer));

const asks = ({ data }: PageWorkflow): boolean =>
  (data as { confirmLeave?: boolean }).confirmLeave === true;

defineWorkflowFeature('confirm-leave', ({ workflow }) => {
  let connection: AbortSignal | undefined;
  /** A `formnovalidate` button sends the form without the workflow, unless the page cancels that. */
  let uncheckedSubmit: Event | undefined;

  function confirm(event: BeforeUnloadEvent): void {
    if (!asks(workflow) || workflow.navigator.isFinished) return;
    formOf(workflow)?.look();
    if (uncheckedSubmit?.defaultPrevented === false) return;
    const isUploading = features.uploads?.isUnderWay(workflow.fields);
    if (isUploading || workflow.answers.some(wouldBeLost)) event.preventDefault();
  }

  function noteSubmit(event: SubmitEvent): void {
    const { formNoValidate } = (event.submitter as HTMLButtonElement | null) ?? {};
    if (formNoValidate && event.target === workflow.formElement) uncheckedSubmit = event;
  }

  return {
    onConnect(signal) {
      connection = signal;
    },

    onLoaded() {
      if (!asks(workflow) || !connection) return;
      listen(window, 'beforeunload', confirm, connection);
      for (const root of rootsOf(workflow.data))
        listen(root, 'submit', noteSubmit, connection, true);
      for (const answer of workflow.answers) {
        if (changed.has(answer) || given.has(answer)) continue;
        // The user may have begun before this code was here.
        if (answer.touched && !answer.isInherited) changed.add(answer);
        else given.set(answer, entered(answer));
      }
    },

    onChange(changes) {
      if (!asks(workflow)) return;
      for (const { answer, cause, isCalculated } of changes) {
        if (!answer || isCalculated) continue;
        // Autofill and the page's own buttons pass for scripts, but come only once the user has.
        if (cause === 'user' || (cause === 'script' && navigator.userActivation?.hasBeenActive)) {
          changed.add(answer);
          uncheckedSubmit = undefined;
        } else if (cause !== 'path' || !changed.has(answer)) given.set(answer, entered(answer));
      }
    },

    onReset() {
      for (const answer of workflow.answers) {
        changed.delete(answer);
        given.set(answer, entered(answer));
      }
    },

    onSave(draft) {
      for (const answer of workflow.answers) {
        const value = draft.get(answer.key);
        if (value === undefined) saved.delete(answer);
        else saved.set(answer, isBlank(value) ? undefined : fingerprint(value));
      }
    },

    onSend(isLeaving) {
      // One request has the answers of every workflow in the form.
      const siblings = gates.get(workflow.formElement!);
      for (const { answers } of siblings ? [...siblings].map((it) => it.workflow) : [workflow])
        for (const answer of answers)
          if (isLeaving) sent.set(answer, entered(answer));
          else sent.delete(answer);
    },
  };
});
