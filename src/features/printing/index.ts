// Where there is no `field-sizing` for the print styles, has each textarea fit its text on paper.
import { listen } from '../../dom/page/events.js';
import { defineWorkflowFeature } from '../../dom/workflow/features.js';

function fitTextareas(workflow: Element): void {
  for (const textarea of workflow.querySelectorAll('textarea')) {
    const { style, scrollHeight, offsetHeight, clientHeight } = textarea;
    const { minHeight } = style;
    style.minHeight = `${scrollHeight + offsetHeight - clientHeight}px`;
    addEventListener('afterprint', () => (style.minHeight = minHeight), { once: true });
  }
}

defineWorkflowFeature('printing', ({ workflow }) => ({
  onConnect(signal) {
    if (!CSS.supports('field-sizing', 'content'))
      listen(window, 'beforeprint', () => fitTextareas(workflow.data), signal);
  },
}));
