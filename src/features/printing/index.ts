// Has each textarea and list box show all that it holds on paper.
import { css } from '../../dom/drawing/css.js';
import { addPageStyles } from '../../dom/drawing/more-page-styles.js';
import { listen } from '../../dom/page/events.js';
import { defineWorkflowFeature } from '../../dom/workflow/define-feature.js';

addPageStyles(css`
  /* Paper doesn't scroll. A height that the user has dragged it to is an inline style. */
  @media print {
    wf-step :where(textarea, select[multiple]) {
      min-width: min(100%, 20em);
      max-width: 100%;
      height: auto !important;
      max-height: none !important;
      field-sizing: content;
    }
  }
`);

/** For browsers with no `field-sizing`. */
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
