import { html, nothing, type TemplateResult } from 'lit/html.js';
import type { Step } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import {
  labelText,
  positionText,
  markerSign,
  statusClass,
  statusText,
} from '../../dom/drawing/step-status.js';
import { workflowOf, type PageWorkflow } from '../../dom/page/page-workflow.js';

const renderListItem = (step: Step): TemplateResult => html`
  <li class=${statusClass(step)}>
    <button
      type="button"
      part="header"
      aria-current=${step.isOpen ? 'step' : nothing}
      @click=${() => workflowOf(step)!.jump(step)}
    >
      <span part="marker" aria-hidden="true">${markerSign(step)}</span>
      <span
        ><span part="label">${labelText(step)}</span
        ><span class="unseen">${` ${statusText(step)}`}</span></span
      >
    </button>
  </li>
`;

/** The list, or where that doesn't fit, "Step 2 of 5" and a bar. */
export function renderStepList(
  workflow: PageWorkflow,
  isNarrow: boolean,
): TemplateResult | undefined {
  const { current } = workflow.navigator;
  if (!current) return undefined;
  if (!isNarrow)
    return html`<ol part="steps" role="list" aria-label=${say(workflow, 'steps')}>
      ${workflow.path.map(renderListItem)}
    </ol>`;
  // The step's heading says the same to a screen reader.
  return html`
    <label part="progress" class="note"
      >${positionText(current)}<progress
        max=${workflow.path.length}
        .value=${current.index + 1}
      ></progress
    ></label>
  `;
}
