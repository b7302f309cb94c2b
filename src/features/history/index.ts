// `history`: keeps the open step in the URL.
import { defineWorkflowFeature } from '../../dom/workflow/define-feature.js';
import { StepHistory } from './history.js';

defineWorkflowFeature('history', (controller) => new StepHistory(controller));
