import { html, nothing, type TemplateResult } from 'lit';
import type { Bindings } from '../../dom/bindings.js';
import { report } from '../../dom/console.js';
import { answerOf, isQuestion, labelOf } from '../../dom/describing.js';
import { focusField } from '../../dom/error-board.js';
import type { Field } from '../../dom/field.js';
import { bind, draw, Member, member } from '../../dom/member.js';
import type { Step } from '../../dom/step.js';
import { labelText } from '../shared/step-status.js';
import { baseStyles } from '../shared/styles.js';
import { WfElement } from '../shared/wf-element.js';
import { styles } from './styles.js';

/** "Guest 2: Age" for a field in a row. */
function captioned(region: Member | undefined, label: string): string {
  if (!region) return label;
  return captioned(
    region.parent,
    region.caption ? region.say('labelled', { label: region.caption, message: label }) : label,
  );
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
  static override styles = [baseStyles, styles];

  /** @internal */
  readonly [member]: Member = new Member(this);

  /** @internal */
  [bind](bindings: Bindings): void {
    const region = this[member];
    if (!region.flow && !this.closest('wf-workflow'))
      report(this, 'has no answers to list. Put it inside a <wf-workflow>.');
    // While its step is closed, typing costs it nothing.
    bindings.watch(undefined, () => region.step?.isOpen === false || this.requestUpdate());
  }

  /** @internal */
  override [draw](): void {
    this.requestUpdate();
    super[draw]();
  }

  protected override render(): unknown {
    const { flow, step: home } = this[member];
    return flow?.path.filter((step) => step !== home).map((step) => this.#renderStep(step));
  }

  #renderStep(step: Step): unknown {
    const region = this[member];
    const questions: (Field | Member)[] = step.fields.filter(isQuestion);
    // A repeat with no rows has no fields, but the user may want to add some.
    step.forEach((inner) => {
      if (!inner.answer?.isRepeat || inner.off || inner.children.length) return;
      const follows = ({ element }: Field | Member): number =>
        inner.element.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING;
      const position = questions.findIndex(follows);
      questions.splice(position < 0 ? questions.length : position, 0, inner);
    });
    const rows = step.skipped
      ? [this.#renderRow(step, labelText(step), '')]
      : questions.map((question) =>
          question instanceof Member
            ? this.#renderRow(
                step,
                captioned(question, question.element.label || question.answer!.name),
                '',
              )
            : this.#renderRow(
                step,
                captioned(question.holder, labelOf(question)),
                answerOf(question),
                question,
              ),
        );
    if (!rows.length) return nothing;
    return html`
      <div part="heading" role="heading" aria-level=${Math.min(region.flow!.headingLevel + 1, 6)}>
        ${labelText(step)}
      </div>
      <dl>${rows}</dl>
    `;
  }

  #renderRow(step: Step, question: string, answer: string, field?: Field): TemplateResult {
    const region = this[member];
    const change = (event: Event): void => {
      event.preventDefault();
      if (step.flow!.navigator.change(step) && field) focusField(field);
    };
    return html`
      <div part="row">
        <dt part="question">${question}</dt>
        <dd part="answer" class=${answer ? '' : 'blank'}>
          <bdi>${answer || region.say(step.skipped ? 'skipped' : 'notProvided')}</bdi>
        </dd>
        <dd>
          <a part="change" class="link" href="#" @click=${change}
            >${region.say('change')}<span class="unseen"> ${question}</span></a
          >
        </dd>
      </div>
    `;
  }
}
