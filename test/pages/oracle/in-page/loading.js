// Puts a server's value into a new form, and presses Submit.
import { fireEdit } from './gestures.js';
import { eachStep, innerWorkflows, nextTask } from './steps.js';

/** The workflow's `value` may write to the branch that is off the path, and not to the other. */
function fillBranches(workflow, value) {
  for (const holder of workflow.querySelectorAll('[data-in-both]')) {
    const name = holder.dataset.inBoth;
    const groups = [...holder.children];
    const branch = groups.find((it) => it.querySelector(':is(input, select):enabled'));
    const field = branch?.querySelector(`[name=${name}]`);
    if (!field || !(name in value)) continue;
    field.value = value[name];
    fireEdit(field);
  }
}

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
    fillBranches(workflow, value);
    await skipAbsent(workflow, value);
  }
  if (!sent) await workflow.submit();
  return { ok: !!sent, value: sent ?? workflow.value, errors: workflow.errors };
}
