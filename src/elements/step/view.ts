import { html, nothing, type TemplateResult } from 'lit';
import { answerOf, isQuestion, isSecret, labelOf } from '../../dom/describing.js';
import { focusField } from '../../dom/error-board.js';
import type { Field } from '../../dom/field.js';
import { brokenRule } from '../../dom/rules.js';
import type { Step } from '../../dom/step.js';
import { alertIcon } from '../shared/icons.js';
import {
  isBehind,
  labelText,
  positionText,
  renderMarker,
  statusClass,
  statusText,
} from '../shared/step-status.js';

/** Whether `disable-until-valid` holds Next back. */
export const isBlocked = (step: Step): boolean =>
  step.isOpen &&
  step.flow!.element.disableUntilValid &&
  step.fields.some((field) => brokenRule(field));

/** A ticked box is recapped by its label, since "Yes" alone says nothing. */
function recapOf(field: Field): string {
  if (field.isBlank || isSecret(field) || !isQuestion(field)) return '';
  return field.value === true ? labelOf(field) : answerOf(field);
}

function renderHeading(step: Step): TemplateResult {
  const flow = step.flow!;
  const { isOpen, element } = step;
  const tag = step.skipped ? '' : element.optional && step.say('optional');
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
      @click=${() => flow.jump(step)}
    >
      ${renderMarker(step, (number) => html`<slot name="icon">${number}</slot>`)}${title}
    </button>
  `;
  return html`
    <div part="heading" role="heading" aria-level=${flow.headingLevel} tabindex="-1">
      ${flow.layout === 'accordion' ? header() : html`<slot name="icon"></slot>${title}`}
    </div>
  `;
}

function renderRecap(step: Step): TemplateResult | undefined {
  if (step.isOpen || step.flow!.layout !== 'accordion') return undefined;
  const isDone = step.isComplete || isBehind(step);
  const items =
    step.isInvalid || step.skipped
      ? [statusText(step)]
      : isDone
        ? (step.recap ??= step.fields.map(recapOf).filter(Boolean))
        : [];
  // Each answer keeps its own direction, or a phone number would read backwards in Arabic.
  const line = items.map((item, index) => html`${index ? ' · ' : ''}<bdi>${item}</bdi>`);
  return line.length ? html`<p part="recap" class="note">${line}</p>` : undefined;
}

function renderErrors(step: Step, isSummary: boolean): TemplateResult | undefined {
  const fields = step.fields.filter(
    (field) =>
      field.message &&
      field.holder.step === step &&
      (isSummary || !(field.host ?? field.shownElsewhere)),
  );
  if (!fields.length && !step.messages.length) return undefined;
  const link = (field: Field): TemplateResult => {
    const follow = (event: Event): void => {
      event.preventDefault();
      focusField(field);
    };
    return html`<li>
      <a href="#" @click=${follow}
        >${step.say('labelled', { label: labelOf(field), message: field.message })}</a
      >
    </li>`;
  };
  return html`
    <div part="errors" role="alert" tabindex="-1">
      ${alertIcon}
      <div>
        ${isSummary ? html`<p class="strong">${step.say('problem')}</p>` : nothing}
        <ul>
          ${step.messages.map((message) => html`<li>${message}</li>`)}${fields.map(link)}
        </ul>
      </div>
    </div>
  `;
}

function renderButtons(step: Step, blocked: boolean): TemplateResult {
  const flow = step.flow!;
  const { element, activity } = flow;
  const kind = flow.submitsNext ? 'submit' : 'next';
  const label = step.element.nextLabel || element[`${kind}Label`] || step.say(kind);
  const secondary = (action: 'back' | 'skip', text = ''): TemplateResult =>
    html`<button type="button" part="button ${action}" data-wf=${action}>
      ${text || step.say(action)}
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
    ${step.element.optional ? secondary('skip') : nothing}
  `;
}

export function renderStep(step: Step, blocked: boolean): TemplateResult {
  const flow = step.flow!;
  const { isOpen } = step;
  const { description } = step.element;
  const { errorSummary } = flow.element;
  const isAccordion = flow.layout === 'accordion';
  const errors = isOpen ? renderErrors(step, errorSummary) : undefined;
  return html`
    <div
      part="base"
      class="${isAccordion ? 'accordion' : 'page'} ${statusClass(step)} ${step === flow.path.at(-1) ? 'last' : ''}"
      ?hidden=${!isAccordion && !isOpen}
    >
      ${renderHeading(step)}${renderRecap(step)}
      <div part="panel" id="panel" class=${flow.hasMoved ? 'arriving' : ''} ?hidden=${!isOpen}>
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
