import 'workflow-elements/wf.css';
import 'workflow-elements';
import { WfStep } from 'workflow-elements/step';

const workflow = document.querySelector('wf-workflow')!;
export const moved: Promise<boolean> = workflow.next();
export const step: WfStep = document.createElement('wf-step');

workflow.addEventListener('wf-step-change', ({ detail }) => detail.index.toFixed());
document.addEventListener('wf-validate', ({ detail }) => detail.waitUntil(Promise.resolve(true)));

// @ts-expect-error There is no such layout.
workflow.layout = 'spiral';
// @ts-expect-error The event has no such detail.
workflow.addEventListener('wf-step-change', ({ detail }) => detail.colour);
