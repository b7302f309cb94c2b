// Runs in a live example's frame: shows the workflow's value, and fits the frame to the page.
import { toJson } from '../gallery/masked.js';

const workflow = document.querySelector('wf-workflow');

function showValue() {
  document.querySelector('footer code').textContent = toJson(workflow.value, 1);
}

workflow.addEventListener('wf-change', showValue);
document.querySelector('footer button').addEventListener('click', () => location.reload());
new ResizeObserver(() => {
  frameElement?.style.setProperty('height', `${document.body.offsetHeight}px`);
}).observe(document.body);

await workflow.updateComplete;
showValue();
