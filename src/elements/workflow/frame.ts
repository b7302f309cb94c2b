import { html, nothing, type TemplateResult } from 'lit';
import type { Flow } from '../../dom/flow.js';
import type { Step } from '../../dom/step.js';
import { tickIcon } from '../shared/icons.js';
import {
  labelText,
  positionText,
  renderMarker,
  statusClass,
  statusText,
} from '../shared/step-status.js';

export interface FrameState {
  theme: string;
  isNarrow: boolean;
  /** Whether to offer to start over. */
  isRestored: boolean;
  slots: HTMLSlotElement[];
}

const renderListItem = (step: Step): TemplateResult => html`
  <li class=${statusClass(step)}>
    <button
      type="button"
      part="header"
      aria-current=${step.isOpen ? 'step' : nothing}
      @click=${() => step.flow!.jump(step)}
    >
      ${renderMarker(step)}
      <span
        ><span part="label">${labelText(step)}</span>
        <span class="unseen">${statusText(step)}</span></span
      >
    </button>
  </li>
`;

function renderProgress(flow: Flow, isNarrow: boolean): TemplateResult | undefined {
  const { current } = flow.navigator;
  if (flow.layout === 'accordion' || !current) return undefined;
  if (!isNarrow)
    return html`<ol part="steps" role="list" aria-label=${flow.say('steps')}>
      ${flow.path.map(renderListItem)}
    </ol>`;
  // The step's heading says the same to a screen reader.
  return html`
    <label part="progress" class="note"
      >${positionText(current)}<progress
        max=${flow.path.length}
        .value=${current.index + 1}
      ></progress
    ></label>
  `;
}

/** All that a workflow draws around its steps. */
export function renderFrame(
  flow: Flow,
  { theme, isNarrow, isRestored, slots }: FrameState,
): TemplateResult {
  const { finished } = flow.navigator;
  const notice = html`
    <p part="notice">
      ${flow.say('restored')}
      <button type="button" class="link" data-wf="reset">${flow.say('startOver')}</button>
    </p>
  `;
  return html`
    <div part="base" class=${theme}>
      <div id="ruler"></div>
      <div role="status">${isRestored ? notice : nothing}</div>
      <div class=${isNarrow ? '' : flow.layout} ?hidden=${finished}>
        ${renderProgress(flow, isNarrow)}
        <div part="body">${slots}</div>
      </div>
      <div part="complete" tabindex="-1" ?hidden=${!finished}>
        <slot name="complete"><p class="thanks">${tickIcon}${flow.say('finished')}</p></slot>
      </div>
      <div class="unseen" role="status">${flow.announcement}</div>
    </div>
  `;
}
