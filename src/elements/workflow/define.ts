import { define } from '../shared/wf-element.js';
import { WfWorkflow } from './workflow.js';

define('wf-workflow', WfWorkflow);

export { WfWorkflow };

declare global {
  interface HTMLElementTagNameMap {
    'wf-workflow': WfWorkflow;
  }
}
