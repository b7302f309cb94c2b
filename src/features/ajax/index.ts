// `ajax`: sends the form by `fetch`, and shows the server's errors on their fields.
import type { Complaint } from '../../core/server-errors.js';
import { complaintsIn, toProblems } from '../../dom/errors/server-and-check-errors.js';
import { defineFeature } from '../../dom/page/features.js';
import { formOf } from '../../dom/page/page-form.js';
import { complete } from '../../dom/workflow/complete-and-reset.js';
import { fetchForm, isRedirectToPage, redirectIn } from './request.js';
import { rehearseSubmit } from './submit-event.js';

defineFeature('ajax', {
  async send(sending, submitter, release, signal) {
    const { workflow } = sending;
    const form = workflow.formElement!;
    const refuse = (complaints: Complaint[]): false => {
      formOf(workflow)?.look();
      return sending.refuse(toProblems(sending, complaints));
    };
    if (!rehearseSubmit(form, release)) return true;

    workflow.setActivity('sending');
    workflow.navigator.committed = true;
    // It has no `signal`, as the page may still be reading the reply after a reset.
    const response = await fetchForm(form, submitter).catch(() => undefined);
    const isPage = response && (await isRedirectToPage(response));
    if (signal.aborted) return false;
    if (!response) return refuse([{ wording: 'noReply' }]);
    if (isPage) {
      // It may be a login page, so nothing is completed and the draft is kept.
      workflow.navigator.committed = false;
      sending.leave();
      location.assign(response.url);
      return true;
    }
    if (!response.ok) {
      const complaints = await complaintsIn(response, workflow);
      return !signal.aborted && refuse(complaints);
    }
    void redirectIn(response.clone()).then((url) => url && location.assign(url));
    return complete(workflow, response);
  },
});
