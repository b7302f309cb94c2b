// `persist`: keeps the answers and the step across a reload.
import { defineWorkflowFeature } from '../../dom/workflow/define-feature.js';
import { Drafts } from './drafts.js';

defineWorkflowFeature('drafts', (controller) => new Drafts(controller));
