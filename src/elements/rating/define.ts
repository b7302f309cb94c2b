import { define } from '../shared/wf-element.js';
import { WfRating } from './rating.js';

define('wf-rating', WfRating);

export { WfRating };

declare global {
  interface HTMLElementTagNameMap {
    'wf-rating': WfRating;
  }
}
