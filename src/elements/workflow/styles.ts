import { css } from '../../dom/drawing/css.js';

export const styles = css`
  [part='base'] {
    position: relative;
    line-height: 1.45;
  }
  .light,
  .dark {
    padding: var(--wf-padding, 1.5em);
    border-radius: var(--_radius);
    background: var(--wf-background, light-dark(#fff, #16181d));
    color: var(--wf-text, light-dark(#1b1f27, #eceef2));
    color-scheme: light;
  }
  .dark {
    color-scheme: dark;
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
