// Puts a server's value into a new form, and presses Submit.
import { eachStep, innerWorkflows, nextTask } from './steps.js';

/** A select that starts at a disabled option is blank, but can't be set to that. */
function withoutKnownBlanks(value, now) {
  if (value?.constructor !== Object && !Array.isArray(value)) return value;
  if (Array.isArray(value)) return value.map((item, at) => withoutKnownBlanks(item, now?.[at]));
  return Object.fromEntries(
    Object.entries(value)
      .filter(([key, item]) => item !== '' || now?.[key] !== '')
      .map(([key, item]) => [key, withoutKnownBlanks(item, now?.[key])]),
  );
}

/** A Skip on the last step is a Submit. */
async function skipAbsent(workflow, value) {
  for await (const step of eachStep(workflow, (it) => it.optional || it.querySelector('wf-step'))) {
    if (step.optional && !(step.dataset.anchor in value)) await workflow.skip();
    else for (const inner of innerWorkflows(step)) await skipAbsent(inner, value);
  }
}

export async function load(workflow, value) {
  let sent;
  workflow.addEventListener('wf-submit', ({ detail }) => (sent ??= detail.value));
  // Twice, as the first time may bring the rows, options and branches that the rest needs.
  for (let left = 2; left > 0; left--) {
    sent = undefined;
    workflow.value = withoutKnownBlanks(value, workflow.value);
    await nextTask();
    await skipAbsent(workflow, value);
  }
  if (!sent) await workflow.submit();
  return { ok: !!sent, value: sent ?? workflow.value, errors: workflow.errors };
}
