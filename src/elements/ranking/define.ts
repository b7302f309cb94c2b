import { define } from '../shared/wf-element.js';
import { WfRanking } from './ranking.js';

define('wf-ranking', WfRanking);

export { WfRanking };

declare global {
  interface HTMLElementTagNameMap {
    'wf-ranking': WfRanking;
  }
}
