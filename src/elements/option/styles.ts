import { css } from '../../dom/drawing/css.js';

export const styles = css`
  :host {
    flex-direction: column;
  }
  .row {
    display: flex;
  }
  [part='label'] {
    min-width: 0;
  }
  .disabled {
    color: var(--_muted);
    cursor: not-allowed;
  }
  [part='details'] {
    margin-block: 0.875em calc(0.5em - var(--_gap));
    cursor: auto;
  }
  .row:not([hidden]) + [part='details'] {
    margin-inline-start: 2em;
  }
  [part='details']::after {
    display: block;
    margin-top: var(--_gap);
    content: '';
  }
  .row[hidden] + [part='details'] {
    margin-bottom: calc(-1 * var(--_gap));
  }
`;
