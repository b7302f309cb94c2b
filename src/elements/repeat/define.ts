import { define } from '../shared/wf-element.js';
import { WfRepeat } from './repeat.js';

define('wf-repeat', WfRepeat);

export { WfRepeat };

declare global {
  interface HTMLElementTagNameMap {
    'wf-repeat': WfRepeat;
  }
}
