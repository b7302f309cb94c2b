import { html, type TemplateResult } from 'lit/html.js';
import { say } from '../../core/form/wording.js';
import { adoptStyles, css } from '../../dom/drawing/css.js';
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

/** Says that a draft has been restored, and offers to start over. */
export function renderNotice(workflow: PageWorkflow): TemplateResult {
  adoptStyles(workflow.data.shadowRoot!, styles);
  return html`
    <p part="notice">
      ${say(workflow, 'restored')}
      <button type="button" class="link" data-wf="reset">${say(workflow, 'startOver')}</button>
    </p>
  `;
}
