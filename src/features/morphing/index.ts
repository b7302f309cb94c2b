// Keeps the answers, the step and the focus when a library morphs the page to the server's HTML.
import { defineWorkflowFeature } from '../../dom/workflow/define-feature.js';
import { Morphing } from './morphing.js';

defineWorkflowFeature('morphing', ({ workflow, prefill }) => new Morphing(workflow, prefill));
