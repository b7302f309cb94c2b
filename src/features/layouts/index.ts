// The list of steps of the `horizontal` and `vertical` layouts, and the bar of `progress`.
import { nothing, render } from 'lit/html.js';
import { contentStyles } from '../../dom/drawing/content-styles.js';
import { adoptStyles } from '../../dom/drawing/css.js';
import { markerStyles } from '../../dom/drawing/styles.js';
import { defineWorkflowFeature } from '../../dom/workflow/define-feature.js';
import { renderStepList } from './step-list.js';
import { styles } from './styles.js';
import { Width } from './width.js';

defineWorkflowFeature('layouts', ({ workflow }) => {
  const width = new Width(workflow);
  let isDrawn = false;
  return {
    onConnect: (signal) => signal.addEventListener('abort', () => width.stop()),
    onDraw({ body, ruler }) {
      const hasList = workflow.layout !== 'accordion';
      if (!(isDrawn ||= hasList)) return;
      for (const sheet of [contentStyles, markerStyles, styles])
        adoptStyles(workflow.data.shadowRoot!, sheet);
      const list = hasList ? renderStepList(workflow, width.isNarrow) : nothing;
      render(list, body.parentElement!, { renderBefore: body });
      if (hasList) width.watch(ruler);
    },
  };
});
