import { html, nothing, render, type TemplateResult } from 'lit/html.js';
import { takeDetour } from '../../core/detour.js';
import type { Conditions } from '../../core/form/conditions.js';
import { Field, FormNode, type Step } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import type { Output } from '../../core/questions/output.js';
import { rowsAround } from '../../core/questions/row.js';
import { answerText, isSecret } from '../../dom/controls/answer-text.js';
import { labelOf } from '../../dom/controls/labels.js';
import { labelText } from '../../dom/drawing/step-status.js';
import { contentStyles } from '../../dom/drawing/content-styles.js';
import { baseStyles } from '../../dom/drawing/styles.js';
import { focusField } from '../../dom/focus/focus-field.js';
import { report } from '../../dom/page/console.js';
import { follow } from '../../dom/page/followers.js';
import { draw, model } from '../../dom/page/element-private-side.js';
import { workflowOf } from '../../dom/page/page-workflow.js';
import { renderInto, WfElement } from '../shared/wf-element.js';
import { isLabelledOutput, questionsOf } from './listed.js';
import { styles } from './styles.js';

/** "Guest 2: Age" for a field in a row. */
const captioned = (node: FormNode, question: string): string =>
  rowsAround(node).reduce(
    (message, row) => say(row, 'labelled', { label: row.caption, message }),
    question,
  );

/** A matrix has a line for each row, where a recap has one for all. */
function linesOf(field: Field): string {
  const text = answerText(field);
  return text && field.ownLines && !isSecret(field) ? field.ownLines().join('\n') : text;
}

/**
 * Lists the answers by step, each with a Change link that comes back here.
 *
 * @tag wf-summary
 * @csspart heading - A step's label.
 * @csspart row - One question and its answer.
 * @csspart question - The question.
 * @csspart answer - The answer.
 * @csspart change - The Change link.
 */
export class WfSummary extends WfElement {
  /** @internal */
  static override styles = [baseStyles, contentStyles, styles];

  /** @internal */
  readonly [model]: FormNode = new FormNode(this);

  /** @internal */
  [follow](conditions: Conditions): void {
    const node = this[model];
    if (!node.workflow && !this.closest('wf-workflow'))
      report(this, 'has no answers to list. Put it inside a <wf-workflow>.');
    // While its step is closed, typing costs it nothing.
    conditions.watch(undefined, () => node.step?.isOpen === false || this.requestUpdate());
  }

  /** @internal */
  override [draw](): void {
    this.requestUpdate();
    super[draw]();
  }

  /** @internal */
  protected [renderInto](root: ShadowRoot): void {
    const { workflow, step: home } = this[model];
    const steps = workflow?.path.filter((step) => step !== home) ?? [];
    // A total often stands beside the summary, or outside the steps.
    const others: TemplateResult[] = [];
    workflow?.forEach((node) => {
      if (isLabelledOutput(node) && !steps.includes(workflow.stepAround(node)!))
        others.push(this.#renderOutput(node as Output));
    });
    const lists = steps.map((step) => this.#renderStep(step));
    render([lists, others.length ? html`<dl>${others}</dl>` : nothing], root);
  }

  /** It has no Change link, as nobody enters it. */
  #renderOutput(output: Output): TemplateResult {
    return this.#renderRow(undefined, captioned(output, output.data.label!), output.text);
  }

  #renderStep(step: Step): unknown {
    const node = this[model];
    const renderQuestion = (it: FormNode): TemplateResult => {
      if (it instanceof Field)
        return this.#renderRow(step, captioned(it, labelOf(it)), linesOf(it), it);
      if (it.isCalculated) return this.#renderOutput(it as Output);
      return this.#renderRow(step, captioned(it, it.data.label || it.answer!.name), '');
    };
    const rows = step.skipped
      ? [this.#renderRow(step, labelText(step), '')]
      : questionsOf(step).map(renderQuestion);
    if (!rows.length) return nothing;
    return html`
      <div
        part="heading"
        role="heading"
        aria-level=${Math.min(workflowOf(node)!.headingLevel + 1, 6)}
      >
        ${labelText(step)}
      </div>
      <dl>${rows}</dl>
    `;
  }

  #renderRow(
    step: Step | undefined,
    question: string,
    answer: string,
    field?: Field,
  ): TemplateResult {
    const node = this[model];
    const change = (event: Event): void => {
      event.preventDefault();
      if (step && takeDetour(step.workflow!.navigator, step) && field) focusField(field);
    };
    const link = html`<a part="change" class="link" href="#" @click=${change}
      >${say(node, 'change')}<span class="unseen">${` ${question}`}</span></a
    >`;
    return html`
      <div part="row">
        <dt part="question">${question}</dt>
        <dd part="answer" class=${answer ? '' : 'blank'}>
          <bdi>${answer || say(node, step?.skipped ? 'skipped' : 'notProvided')}</bdi>
        </dd>
        <dd>${step ? link : nothing}</dd>
      </div>
    `;
  }
}
