// `end-if` and `dead-end`.
import { followEndings } from '../../core/form/endings.js';
import { defineFeature } from '../../dom/page/features.js';
import type { FollowingFeature } from '../../dom/page/followers.js';
import type { WorkflowFeature } from '../../dom/workflow/controller.js';
import { guardDeadEnds } from './dead-ends.js';

const feature: FollowingFeature & WorkflowFeature = {
  onConditions: followEndings,
  attach: guardDeadEnds,
};

defineFeature('endings', feature);
