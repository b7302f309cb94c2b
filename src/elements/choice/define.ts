import { define } from '../shared/wf-element.js';
import { WfChoice } from './choice.js';

define('wf-choice', WfChoice);

export { WfChoice };

declare global {
  interface HTMLElementTagNameMap {
    'wf-choice': WfChoice;
  }
}
