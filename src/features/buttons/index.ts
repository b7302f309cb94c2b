// The author's own buttons, and `disable-until-valid`.
import { defineFeature } from '../../dom/page/features.js';
import type { WorkflowController } from '../../dom/workflow/controller.js';
import { block } from './blocking.js';
import { forEnter } from './for-enter.js';

defineFeature('buttons', {
  block,
  forEnter,
  attach: ({ workflow }: WorkflowController) => ({
    onChange() {
      if (workflow.data.disableUntilValid) workflow.redraw();
    },
  }),
});
