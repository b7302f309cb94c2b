import { define } from '../shared/wf-element.js';
import { WfOutput } from './output.js';

define('wf-output', WfOutput);

export { WfOutput };

declare global {
  interface HTMLElementTagNameMap {
    'wf-output': WfOutput;
  }
}
