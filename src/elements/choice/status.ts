import { html, nothing, type TemplateResult } from 'lit';
import { partOf } from '../../dom/focus.js';
import type { Member } from '../../dom/member.js';
import type { OptionSource } from './option-data.js';

/** Says how the options from `src` are getting on, and offers to try again. */
export function renderStatus(region: Member, source: OptionSource | undefined): TemplateResult {
  const status = source?.loading
    ? 'loading'
    : source?.failed
      ? 'loadFailed'
      : source?.offers?.length === 0 && 'noOptions';
  const reload = (): void => {
    // The button is about to go.
    partOf(region.element, 'status')!.focus();
    source!.load();
  };
  const retry = (): TemplateResult =>
    html`<button type="button" part="retry" class="link" @click=${reload}>
      ${region.say('tryAgain')}
    </button>`;
  return html`<p part="status" class="note" role="status" tabindex="-1">
    ${status ? region.say(status) : nothing} ${source?.failed ? retry() : nothing}
  </p>`;
}
