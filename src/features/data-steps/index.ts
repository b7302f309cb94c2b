// A workflow's `steps` property: steps as data.
import type { StepData } from '../../dom/workflow/settings.js';
import { defineWorkflowFeature } from '../../dom/workflow/features.js';
import { DataSteps } from './data-steps.js';

defineWorkflowFeature('data-steps', ({ workflow }) => {
  const element = workflow.data as typeof workflow.data & { steps?: StepData[] };
  const steps = new DataSteps(element);
  return { onPrepare: () => steps.update(element.steps, element.props) };
});
