import { html, nothing, type TemplateResult } from 'lit/html.js';
import { isUnanswered, readField } from '../../core/form/answers.js';
import { breaksRule } from '../../core/form/rules.js';
import type { Field } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import { answerText, isQuestion, isSecret } from '../../dom/controls/answer-text.js';
import { labelOf } from '../../dom/controls/labels.js';
import { alertIcon } from '../../dom/drawing/icons.js';
import {
  isBehind,
  labelText,
  positionText,
  renderMarker,
  statusClass,
  statusText,
} from '../../dom/drawing/step-status.js';
import { focusField, labelled } from '../../dom/focus/focus-field.js';
import type { PageStep } from '../../dom/page/page-workflow.js';

/** Whether `disable-until-valid` holds Next back. */
export const isBlocked = (step: PageStep): boolean =>
  step.isOpen && step.workflow!.data.disableUntilValid && step.fields.some(breaksRule);

/** A ticked box is recapped by its label, since "Yes" alone says nothing. */
function recapOf(field: Field): string {
  if (isUnanswered(field) || isSecret(field) || !isQuestion(field)) return '';
  return readField(field) === true ? labelOf(field) : answerText(field);
}

function renderHeading(step: PageStep): TemplateResult {
  const workflow = step.workflow!;
  const { isOpen, data: element } = step;
  const tag = step.skipped ? '' : element.optional && say(step, 'optional');
  const title = html`
    <span class="title">
      <span part="label">${labelText(step)}</span>
      ${tag ? html`<span class="note">${tag}</span>` : nothing}
      <span class="unseen">${`${positionText(step)} ${statusText(step)}`}</span>
    </span>
  `;
  const header = (): TemplateResult => html`
    <button
      type="button"
      part="header"
      aria-controls="panel"
      aria-expanded=${isOpen}
      aria-disabled=${isOpen ? 'true' : nothing}
      @click=${() => workflow.jump(step)}
    >
      ${renderMarker(step, (number) => html`<slot name="icon">${number}</slot>`)}${title}
    </button>
  `;
  return html`
    <div part="heading" role="heading" aria-level=${workflow.headingLevel} tabindex="-1">
      ${workflow.layout === 'accordion' ? header() : html`<slot name="icon"></slot>${title}`}
    </div>
  `;
}

function renderRecap(step: PageStep): TemplateResult | undefined {
  if (step.isOpen || step.workflow!.layout !== 'accordion') return undefined;
  let items: string[] = [];
  if (step.isInvalid || step.skipped) items = [statusText(step)];
  else if (step.isComplete || isBehind(step))
    items = step.recap ??= step.fields.map(recapOf).filter(Boolean);
  // Each answer keeps its own direction, or a phone number would read backwards in Arabic.
  const line = items.map((item, index) => html`${index ? ' · ' : ''}<bdi>${item}</bdi>`);
  return line.length ? html`<p part="recap" class="note">${line}</p>` : undefined;
}

function renderErrors(step: PageStep, isSummary: boolean): TemplateResult | undefined {
  const fields = step.fields.filter(
    (field) =>
      field.message &&
      field.step === step &&
      (isSummary || (field.isBare && !field.brokenRule?.shownElsewhere)),
  );
  if (!fields.length && !step.messages.length) return undefined;
  const link = (field: Field): TemplateResult => {
    const follow = (event: Event): void => {
      event.preventDefault();
      focusField(field);
    };
    return html`<li>
      <a href="#" @click=${follow}>${labelled(field)}</a>
    </li>`;
  };
  return html`
    <div part="errors" role="alert" tabindex="-1">
      ${alertIcon}
      <div>
        ${isSummary ? html`<p class="strong">${say(step, 'problem')}</p>` : nothing}
        <ul>
          ${step.messages.map((message) => html`<li>${message}</li>`)}${fields.map(link)}
        </ul>
      </div>
    </div>
  `;
}

function renderButtons(step: PageStep, blocked: boolean): TemplateResult {
  const workflow = step.workflow!;
  const { data: element, activity } = workflow;
  const kind = workflow.submitsNext ? 'submit' : 'next';
  const label = step.data.nextLabel || element[`${kind}Label`] || say(step, kind);
  const secondary = (action: 'back' | 'skip', text = ''): TemplateResult =>
    html`<button type="button" part="button ${action}" data-wf=${action}>
      ${text || say(step, action)}
    </button>`;
  return html`
    ${step.index ? secondary('back', element.backLabel) : nothing}
    <button
      type="button"
      part="button ${kind}"
      class="primary ${activity ? 'busy' : ''}"
      data-wf=${kind}
      aria-disabled=${blocked || activity ? 'true' : nothing}
    >
      <span>${label}</span>
    </button>
    ${step.data.optional ? secondary('skip') : nothing}
  `;
}

export function renderStep(step: PageStep, blocked: boolean): TemplateResult {
  const workflow = step.workflow!;
  const { isOpen } = step;
  const { description } = step.data;
  const { errorSummary } = workflow.data;
  const isAccordion = workflow.layout === 'accordion';
  const errors = isOpen ? renderErrors(step, errorSummary) : undefined;
  return html`
    <div
      part="base"
      class="${isAccordion ? 'accordion' : 'page'} ${statusClass(step)} ${step === workflow.path.at(-1) ? 'last' : ''}"
      ?hidden=${!isAccordion && !isOpen}
    >
      ${renderHeading(step)}${renderRecap(step)}
      <div
        part="panel"
        id="panel"
        class=${workflow.navigator.hasMoved ? 'arriving' : ''}
        ?hidden=${!isOpen}
      >
        ${description ? html`<p part="description">${description}</p>` : nothing}
        ${errorSummary ? errors : nothing}
        <slot></slot>
        ${errorSummary ? nothing : errors}
        <div part="actions">
          <slot name="actions">${isOpen ? renderButtons(step, blocked) : nothing}</slot>
        </div>
      </div>
    </div>
  `;
}
