// Shows what a server or a check has complained of.
import { placeComplaints } from '../../core/form/placing-errors.js';
import type { Field, Problem } from '../../core/form/tree.js';
import { readResponse } from '../../core/replies.js';
import type { Complaint } from '../../core/server-errors.js';
import { formOf } from '../page/page-form.js';
import type { PageWorkflow } from '../page/page-workflow.js';
import type { WorkflowErrors } from './workflow-errors.js';

/** @sealed */
interface Addressee {
  workflow: PageWorkflow;
  errors: WorkflowErrors;
}

/** The token whose going stale ASP.NET and Spring answer with that status and no more. */
const TOKEN_NAMES: Record<number, string> = { 400: '__RequestVerificationToken', 403: '_csrf' };

function explain(complaint: Complaint): Complaint {
  const token = TOKEN_NAMES[complaint.bareStatus!];
  return token && document.getElementsByName(token).length ? { wording: 'expired' } : complaint;
}

/** Words each complaint and finds its field. `source` is the field that was being checked. */
export const toProblems = (
  { workflow, errors }: Addressee,
  complaints: Complaint[],
  source?: Field,
): Problem[] => placeComplaints(workflow, complaints.map(explain), errors.word, source);

/** Replaces the server's errors. A step has to be open. */
export function showComplaints(to: Addressee, complaints: Complaint[]): void {
  formOf(to.workflow)?.look();
  if (to.workflow.navigator.current) to.errors.showFromServer(toProblems(to, complaints));
}

export const complaintsIn = (response: Response, { data }: PageWorkflow): Promise<Complaint[]> =>
  readResponse(response).catch((fault: unknown) => {
    console.error(fault, data);
    return [{ wording: 'retry' }];
  });
