import { define } from '../shared/wf-element.js';
import { WfSummary } from './summary.js';

define('wf-summary', WfSummary);

export { WfSummary };

declare global {
  interface HTMLElementTagNameMap {
    'wf-summary': WfSummary;
  }
}
