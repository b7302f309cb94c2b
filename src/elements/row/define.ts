import { define } from '../shared/wf-element.js';
import { WfRow } from './row.js';

define('wf-row', WfRow);

export { WfRow };

declare global {
  interface HTMLElementTagNameMap {
    'wf-row': WfRow;
  }
}
