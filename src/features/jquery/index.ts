// jQuery's `.trigger()` and `.submit()`, and the rules of jQuery Validation.
import { defineFeature } from '../../dom/page/features.js';
import type { WorkflowController } from '../../dom/workflow/controller.js';
import { JQuerySupport, useJQuery } from './jquery.js';

defineFeature('jquery', {
  attach: ({ workflow }: WorkflowController) => new JQuerySupport(workflow),
  use: useJQuery,
});

export { useJQuery };
