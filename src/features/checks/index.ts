// The checks that take time: validators, `remote`, schemas, components' `validate()` and `waitUntil`.
import { isText } from '../../core/values.js';
import { verdictOf } from '../../core/verdicts.js';
import { toProblems } from '../../dom/errors/server-and-check-errors.js';
import { defineFeature } from '../../dom/page/features.js';
import { formOf } from '../../dom/page/page-form.js';
import { runChecks } from './run-checks.js';

defineFeature('checks', {
  run: runChecks,

  async awaitSending(to, work, signal) {
    const onFault = (fault: unknown): void => console.error(fault, to.workflow.data);
    // A resolved string is the work's result, such as a token, and no message.
    const checks = work.map((promise) => async () => {
      const result: unknown = await promise;
      return isText(result) || result;
    });
    const verdicts = await Promise.all(checks.map((check) => verdictOf(check, signal, onFault)));
    formOf(to.workflow)?.look();
    return toProblems(to, verdicts.flat());
  },
});
