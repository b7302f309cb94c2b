import { define } from '../shared/wf-element.js';
import { WfMatrix } from './matrix.js';

define('wf-matrix', WfMatrix);

export { WfMatrix };

declare global {
  interface HTMLElementTagNameMap {
    'wf-matrix': WfMatrix;
  }
}
