import { css } from '../../dom/drawing/css.js';

/** The options are in the light DOM, and read these properties through the page's styles. */
export const styles = css`
  [part='hint'] {
    margin-block: -0.25em 0.5em;
  }
  [part='options'] {
    --_option-padding: 0.375em 0;
    --_option-border: 0px;
    --_option-chosen: none;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
  [part='options']:is(.cards, .buttons) {
    --_option-padding: 0.875em 1em;
    --_option-border: 1px;
    --_option-chosen: var(--_tint);
    gap: 0.625em;
    margin-top: 0.125em;
  }
  [part='options'].cards {
    grid-template-columns: repeat(auto-fit, minmax(min(var(--wf-card-width, 12em), 100%), 1fr));
  }
  [part='options'].buttons {
    --_option-padding: 0.55em 0.875em;
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
  }
  [part='options']:is(.select, .search) {
    --_option-padding: 0;
  }
  /* Until the search box is here, these only post the answer. */
  .search ::slotted([data-wf-own]) {
    display: none !important;
  }
  .select ::slotted(select) {
    order: -1;
  }
`;
