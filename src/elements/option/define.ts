import { define } from '../shared/wf-element.js';
import { WfOption } from './option.js';

define('wf-option', WfOption);

export { WfOption };

declare global {
  interface HTMLElementTagNameMap {
    'wf-option': WfOption;
  }
}
