import { html, nothing, render } from 'lit/html.js';
import type { Condition } from '../../core/form/given-data.js';
import { FormNode } from '../../core/form/tree.js';
import { adoptPageStyles } from '../../dom/drawing/page-styles.js';
import { baseStyles } from '../../dom/drawing/styles.js';
import { model } from '../../dom/page/element-private-side.js';
import { ConditionalElement } from '../shared/conditional-element.js';
import { groupStyles } from '../shared/group-styles.js';
import { property } from '../shared/property.js';
import { renderInto } from '../shared/wf-element.js';

/**
 * Groups any content, under a label or behind a condition.
 *
 * @tag wf-group
 * @slot - The content.
 * @csspart label - The label.
 * @cssstate disabled - Its `disabled-if` holds.
 */
export class WfGroup extends ConditionalElement {
  /** @internal */
  static override styles = [baseStyles, groupStyles];

  /** A heading for the group, which screen readers say with its fields. */
  @property() label!: string;
  /** An expression. While it is true all in it shows, but is neither checked nor posted. */
  @property({ attribute: 'disabled-if', type: null }) disabledIf: Condition | undefined;

  /** @internal */
  readonly [model]: FormNode = new FormNode(this);

  /** @internal */
  protected [renderInto](root: ShadowRoot): void {
    adoptPageStyles(this);
    const { label } = this;
    const group = html`
      <div role=${label ? 'group' : 'none'} aria-labelledby=${label ? 'label' : nothing}>
        <p part="label" id="label" ?hidden=${!label}>${label}</p>
        <slot></slot>
      </div>
    `;
    render(group, root);
  }
}
