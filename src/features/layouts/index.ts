// The list of steps of the `horizontal` and `vertical` layouts.
import { adoptStyles } from '../../dom/drawing/css.js';
import { markerStyles } from '../../dom/drawing/styles.js';
import { defineWorkflowFeature } from '../../dom/workflow/features.js';
import { renderStepList } from './step-list.js';
import { styles } from './styles.js';
import { Width } from './width.js';

defineWorkflowFeature('layouts', ({ workflow }) => {
  const width = new Width(workflow);
  return {
    onConnect: (signal) => signal.addEventListener('abort', () => width.stop()),
    onLoaded: () => width.watch(),
    stepList() {
      if (workflow.layout === 'accordion') return undefined;
      for (const sheet of [markerStyles, styles]) adoptStyles(workflow.data.shadowRoot!, sheet);
      return renderStepList(workflow, width.isNarrow);
    },
  };
});
