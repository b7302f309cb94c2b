import { define } from '../shared/wf-element.js';
import { WfInput } from './input.js';

define('wf-input', WfInput);

export { WfInput };

declare global {
  interface HTMLElementTagNameMap {
    'wf-input': WfInput;
  }
}
