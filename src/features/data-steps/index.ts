// A workflow's `steps` property: steps as data.
import type { StepData } from '../../dom/workflow/property-types.js';
import { defineWorkflowFeature } from '../../dom/workflow/define-feature.js';
import { DataSteps } from './data-steps.js';

defineWorkflowFeature('data-steps', ({ workflow }) => {
  const element = workflow.data as typeof workflow.data & { steps?: StepData[] };
  const steps = new DataSteps(element);
  return { onPrepare: () => steps.update(element.steps, element.props) };
});
