import { css } from '../../dom/drawing/css.js';

export const styles = css`
  :host {
    position: relative;
  }
  [part='row'] {
    position: relative;
    display: flow-root;
    margin-bottom: 0.75em;
    padding: 1em 1em 0;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
  }
  .batch {
    position: relative;
    z-index: 0;
  }
  /* So that a dropdown hangs over the next one. */
  .batch:focus-within {
    z-index: 1;
  }
  [part='row']::after {
    display: block;
    margin-top: 1em;
    content: '';
  }
  [part='label'] {
    padding-inline-end: 6em;
  }
  :disabled {
    opacity: 0.55;
    cursor: default;
  }
  [part='remove'] {
    position: absolute;
    inset-block-start: 1em;
    inset-inline-end: 1em;
  }
`;
