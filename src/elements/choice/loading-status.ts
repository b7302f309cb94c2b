import { html, nothing, type TemplateResult } from 'lit/html.js';
import type { FormNode } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import { partOf } from '../../dom/focus/focus.js';
import { elementOf } from '../../dom/page/element-private-side.js';
import type { OptionSource } from './option-data.js';

/** Says how the options from `src` are getting on, and offers to try again. */
export function renderStatus(node: FormNode, source: OptionSource | undefined): TemplateResult {
  const status = source?.loading
    ? 'loading'
    : source?.failed
      ? 'loadFailed'
      : source?.offers?.length === 0 && 'noOptions';
  const reload = (): void => {
    // The button is about to go.
    partOf(elementOf(node), 'status')!.focus();
    source!.load();
  };
  const retry = (): TemplateResult =>
    html`<button type="button" part="retry" class="link" @click=${reload}>
      ${say(node, 'tryAgain')}
    </button>`;
  return html`<p part="status" class="note" role="status" tabindex="-1">
    ${status ? say(node, status) : nothing} ${source?.failed ? retry() : nothing}
  </p>`;
}
