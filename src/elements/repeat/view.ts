import { html, nothing, type TemplateResult } from 'lit/html.js';
import type { FormNode } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import { MAX_ROWS } from '../../core/limits.js';
import type { Row } from '../../core/questions/repeat.js';

export interface RepeatState {
  rows: Map<Element, Row>;
  /** Text for screen readers. */
  announcement: string;
  add: () => void;
  remove: (row: Element) => void;
}

export function renderRepeat(
  repeat: HTMLElement & { min: number; max: number; addLabel: string; removeLabel: string },
  node: FormNode,
  { rows, announcement, add, remove }: RepeatState,
): TemplateResult {
  const disabled = !!repeat.closest('fieldset:disabled');
  const renderRow = ([element, { caption }]: [Element, Row]): TemplateResult => html`
    <div part="row" role="group" aria-label=${caption} tabindex="-1">
      <p part="label" aria-hidden="true">${caption}</p>
      <slot name=${element.slot}></slot>
      <button
        type="button"
        part="remove"
        ?disabled=${disabled}
        class="link"
        ?hidden=${rows.size <= repeat.min}
        @click=${(event: MouseEvent) => event.detail > 1 || remove(element)}
      >
        ${repeat.removeLabel || say(node, 'remove')}<span class="unseen"> ${caption}</span>
      </button>
    </div>
  `;
  const addButton = html`<button
    type="button"
    part="button add"
    ?disabled=${disabled}
    @click=${add}
  >
    ${repeat.addLabel || say(node, 'add')}
  </button>`;
  const hasRoom = rows.size < Math.min(repeat.max, MAX_ROWS);
  return html`
    <slot></slot>${[...rows].map(renderRow)}${hasRoom ? addButton : nothing}
    <div class="unseen" role="status">${announcement}</div>
  `;
}
