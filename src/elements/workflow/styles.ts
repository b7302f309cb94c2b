import { css } from '../../dom/drawing/css.js';

export const styles = css`
  [part='base'] {
    position: relative;
    line-height: 1.45;
  }
  .thanks {
    display: flex;
    gap: 0.5em;
    align-items: center;
    font-size: 1.125em;
    font-weight: 600;
  }
  .thanks .icon {
    color: var(--_success);
  }
`;
