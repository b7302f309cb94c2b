import { define } from '../shared/wf-element.js';
import { WfDate } from './date.js';

define('wf-date', WfDate);

export { WfDate };

declare global {
  interface HTMLElementTagNameMap {
    'wf-date': WfDate;
  }
}
