import { html, type TemplateResult } from 'lit/html.js';
import { say } from '../../core/form/wording.js';
import { tickIcon } from '../../dom/drawing/icons.js';
import type { PageWorkflow } from '../../dom/page/page-workflow.js';

/** All that a workflow draws around its steps. */
export function renderFrame(
  workflow: PageWorkflow,
  theme: string,
  slots: HTMLSlotElement[],
): TemplateResult {
  const { finished } = workflow.navigator;
  return html`
    <div part="base" class=${theme}>
      <div id="ruler"></div>
      <div role="status">${workflow.notify('notice')}</div>
      <div class=${workflow.layout} ?hidden=${finished}>
        ${workflow.notify('stepList')}
        <div part="body">${slots}</div>
      </div>
      <div part="complete" tabindex="-1" ?hidden=${!finished}>
        <slot name="complete"><p class="thanks">${tickIcon}${say(workflow, 'finished')}</p></slot>
      </div>
      <div class="unseen" role="status">${workflow.announcement}</div>
    </div>
  `;
}
