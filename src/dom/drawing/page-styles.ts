import { adoptStyles, css } from './css.js';

// Controls are in the light DOM, where `::slotted()` would lose to any reset. Each selector here
// weighs one tag name: enough to beat a reset, and less than any class of the page's.
// Whatever has one of Bootstrap's `form-` classes keeps its own arrow, box and focus ring,
// and takes only an error's border.
export const pageStyles = css`
  wf-input,
  wf-choice,
  wf-group,
  wf-repeat,
  wf-summary {
    margin-block-end: var(--_gap);
  }
  :where(label, input, select, textarea):where(:not([data-wf-own]))
    + :is(wf-input, wf-choice, wf-group, wf-repeat, wf-summary) {
    margin-block-start: var(--_gap);
  }
  wf-input > :where(label) {
    display: block;
    margin-bottom: 0.375em;
    padding-inline-end: 1.5em;
    font-weight: 500;
  }
  wf-input :where(input:not([type='checkbox'], [type='radio'], [type='range']), select, textarea),
  wf-choice > :where(select) {
    box-sizing: border-box;
    width: 100%;
    min-height: 2.75em;
    margin: 0;
    padding: 0.55em 0.75em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background-color: var(--wf-surface, transparent);
    color: inherit;
    font: inherit;
  }
  wf-input :where([type='email'], [type='url'], [type='tel'], [inputmode='decimal']) {
    direction: ltr;
  }
  wf-input:where(:dir(rtl)) :where(input) {
    text-align: right;
  }
  :is(wf-input, wf-choice) :where(input, select, textarea) {
    accent-color: var(--_accent);
    scroll-margin: 3em;
  }
  :is(wf-input, wf-choice) :where(input:hover, select:hover, textarea:hover) {
    border-color: currentColor;
  }
  :is(wf-input, wf-choice) :where([aria-invalid='true']) {
    --_ink: var(--_error);
    border-color: var(--_error);
  }
  :is(wf-input, wf-choice) [class*='form-'][aria-invalid='true'] {
    border-color: var(--_error);
  }
  :is(wf-input, wf-choice) :where(input, select, textarea):where(:focus-visible) {
    outline: 2px solid var(--_ink);
    outline-offset: 2px;
  }
  :is(wf-input, wf-choice)
    :where(
      :focus-visible:not([type='checkbox'], [type='radio'], [type='range'], [class*='form-'])
    ):where(input, select, textarea) {
    outline-offset: -1px;
    box-shadow: 0 0 0 4px color-mix(in srgb, var(--_ink) 16%, transparent);
  }
  :is(wf-input, wf-choice) :where(:disabled) {
    opacity: 0.55;
  }
`;

/** Gives the document or shadow root that `element` is in the styles for its controls. */
export const adoptPageStyles = (element: Element): void =>
  adoptStyles(element.getRootNode(), pageStyles, true);
