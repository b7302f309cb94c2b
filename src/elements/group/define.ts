import { define } from '../shared/wf-element.js';
import { WfGroup } from './group.js';

define('wf-group', WfGroup);

export { WfGroup };

declare global {
  interface HTMLElementTagNameMap {
    'wf-group': WfGroup;
  }
}
