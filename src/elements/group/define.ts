import { css } from '../../dom/drawing/css.js';
import { addPageStyles } from '../../dom/drawing/more-page-styles.js';
import { define } from '../shared/wf-element.js';
import { WfGroup } from './group.js';

// A gap would break the accordion's line.
addPageStyles(css`
  wf-group:where(:has(> wf-step)) {
    margin-block: 0;
  }
`);

define('wf-group', WfGroup);

export { WfGroup };

declare global {
  interface HTMLElementTagNameMap {
    'wf-group': WfGroup;
  }
}
