import { html, nothing, type TemplateResult } from 'lit';
import { Member, member } from '../../dom/member.js';
import { ConditionalElement } from '../shared/conditional-element.js';
import { adoptPageStyles } from '../shared/page-styles.js';
import { property } from '../shared/property.js';
import { baseStyles, groupStyles } from '../shared/styles.js';

/**
 * Groups any content, under a label or behind a condition.
 *
 * @tag wf-group
 * @slot - The content.
 * @csspart label - The label.
 */
export class WfGroup extends ConditionalElement {
  /** @internal */
  static override styles = [baseStyles, groupStyles];

  /** A heading for the group, which screen readers say with its fields. */
  @property({ type: String }) label!: string;

  /** @internal */
  readonly [member]: Member = new Member(this);

  protected override render(): TemplateResult {
    adoptPageStyles(this);
    const { label } = this;
    return html`
      <div role=${label ? 'group' : 'none'} aria-labelledby=${label ? 'label' : nothing}>
        <p part="label" id="label" ?hidden=${!label}>${label}</p>
        <slot></slot>
      </div>
    `;
  }
}
