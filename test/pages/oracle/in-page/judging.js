// What the page makes of its answers, step by step.
import { OWN } from '../own-code.js';
import { eachStep, innerWorkflows, isSkipped, outerWorkflow } from './steps.js';

/** How often the page has called a validator. */
export const validatorCalls = { count: 0 };

const namesIn = (elements) =>
  elements.flatMap((element) => [element.name, `${element.name}[]`]).filter(Boolean);

/** Presses Next but stays, as opening a skipped step would take its skip back. */
async function passes(workflow) {
  let hasPassed = false;
  function stay(event) {
    if (event.target !== workflow || event.detail.reason !== 'next') return;
    hasPassed = true;
    event.preventDefault();
  }
  workflow.addEventListener('wf-before-step', stay);
  await workflow.next();
  workflow.removeEventListener('wf-before-step', stay);
  return hasPassed;
}

async function judgeWorkflow(workflow, found) {
  let hasFailed = false;
  for await (const step of eachStep(workflow, (it) => !isSkipped(it))) {
    const isLast = step === workflow.path.at(-1);
    for (const inner of innerWorkflows(step)) await judgeWorkflow(inner, found);
    const own = [...step.querySelectorAll('[name]')].filter((it) => it.closest('wf-step') === step);
    // The last step is only checked along with all the others, up to the first that fails.
    if (isLast && hasFailed) {
      found.unjudged.push(...namesIn(own), ...(step.deadEnd ? [''] : []));
      break;
    }
    const before = validatorCalls.count;
    if (!(await (isLast ? workflow.validate() : passes(workflow)))) hasFailed = true;
    const names = new Set(namesIn(own));
    for (const { step: where, name, message } of workflow.errors) {
      // A validator's last words stay up while a rule of another field keeps it from running again.
      const isOld = message.startsWith(OWN) && validatorCalls.count === before;
      if (where === step.name && !isOld && (name === null ? step.deadEnd : names.has(name)))
        found.errors.push([name ?? '', message]);
    }
  }
}

/** The fields outside every step are checked once all steps have passed. */
function judgeRest(workflow, found) {
  const outside = [...workflow.querySelectorAll(':scope > wf-input')];
  if (found.errors.length) return void found.unjudged.push(...namesIn(outside));
  for (const { step, name, message } of workflow.errors)
    if (!step) found.errors.push([name, message]);
}

/** Gives `ok`, the `errors` as pairs, and the names that the page can't be brought to judge. */
export async function judge() {
  const workflow = outerWorkflow();
  const found = { errors: [], unjudged: [] };
  await judgeWorkflow(workflow, found);
  const ok = await workflow.validate();
  judgeRest(workflow, found);
  return { ok, ...found };
}
