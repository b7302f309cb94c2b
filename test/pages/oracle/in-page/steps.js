export const outerWorkflow = () => document.querySelector('wf-workflow');

export const isSkipped = (step) => step.matches(':state(skipped)');

/** Those of a step that are on the path. */
export const innerWorkflows = (step) =>
  [...step.querySelectorAll('wf-workflow')].filter(({ path }) => path.length);

/** A task, which unlike a timer is never delayed. */
export const nextTask = () =>
  new Promise((done) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => done(port1.close());
    port2.postMessage(null);
  });

/** Opens each step in turn, by the path as it is when the step before has been dealt with. */
export async function* eachStep(workflow, wants = () => true) {
  const seen = new Set();
  for (let step; (step = workflow.path.find((it) => !seen.has(it)));) {
    seen.add(step);
    if (!wants(step)) continue;
    if (!(await workflow.goTo(step.name))) throw new Error(`Step ${step.name} does not open.`);
    yield step;
  }
}
