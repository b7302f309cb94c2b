import { say } from '../../core/form/wording.js';
import { contentStyles } from '../../dom/drawing/content-styles.js';
import { adoptStyles, css } from '../../dom/drawing/css.js';
import { create, withText } from '../../dom/drawing/nodes.js';
import type { PageWorkflow } from '../../dom/page/page-workflow.js';

const styles = css`
  [part='notice'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1em;
    justify-content: space-between;
    margin-bottom: 1.5em;
    padding: 0.75em 1em;
    border: 1px solid transparent;
    border-radius: var(--_radius);
    background: var(--_tint);
  }
`;

/** Says in `holder` that a draft has been restored, and offers to start over. */
export function drawNotice(workflow: PageWorkflow, holder: HTMLElement): void {
  if (!holder.firstChild) {
    for (const sheet of [contentStyles, styles]) adoptStyles(workflow.data.shadowRoot!, sheet);
    const button = create('button', { type: 'button', class: 'link', 'data-wf': 'reset' });
    holder.append(create('p', { part: 'notice' }, create('span'), ' ', button));
  }
  withText(holder.querySelector('span')!, say(workflow, 'restored'));
  withText(holder.querySelector('button')!, say(workflow, 'startOver'));
}
