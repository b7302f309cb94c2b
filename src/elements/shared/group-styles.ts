import { css } from '../../dom/drawing/css.js';

export const groupStyles = css`
  [part='label'] {
    margin-bottom: 0.75em;
    font-weight: 600;
  }
`;
