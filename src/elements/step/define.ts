import { define } from '../shared/wf-element.js';
import { WfStep } from './step.js';

define('wf-step', WfStep);

export { WfStep };

declare global {
  interface HTMLElementTagNameMap {
    'wf-step': WfStep;
  }
}
