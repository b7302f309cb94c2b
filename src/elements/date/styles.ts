import { css } from '../../dom/drawing/css.js';
import { addPageStyles } from '../../dom/drawing/more-page-styles.js';

// The look of a `<wf-input>`'s box, repeated here so that a page with no date doesn't pay for it.
addPageStyles(css`
  wf-date :where([data-wf-part]) {
    flex: 1;
    min-width: 4em;
    max-width: max-content;
  }
  wf-date :where([data-wf-part='year']) {
    min-width: 5em;
  }
  wf-date :where([data-wf-part] > label) {
    display: block;
    margin: 0 0 0.25em;
    font-size: 0.875em;
    font-weight: 400;
  }
  wf-date :where(input) {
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
    scroll-margin: 4.5em;
    /* It grows to show a month's name, or a whole date that has to be taken apart. */
    field-sizing: content;
  }
  wf-date :where(input:hover) {
    border-color: currentColor;
  }
  wf-date :where([aria-invalid='true']) {
    --_ink: var(--_error);
    border-color: var(--_error);
  }
  wf-date [class*='form-'][aria-invalid='true'] {
    border-color: var(--_error);
  }
  wf-date :where(input:focus-visible) {
    outline: 2px solid var(--_ink);
    outline-offset: 2px;
  }
  wf-date :where(input:focus-visible:not([class*='form-'])) {
    outline-offset: -1px;
    box-shadow: 0 0 0 4px color-mix(in srgb, var(--_ink) 16%, transparent);
  }
  wf-date :where(:disabled) {
    opacity: 0.55;
  }
  @media (forced-colors: active) {
    wf-date [aria-invalid='true'] {
      border-style: dashed;
    }
  }
`);

export const styles = css`
  [part='boxes'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em 0.75em;
  }
`;
