import { css } from './css.js';

/** For lists, fieldsets and links, which the workflow, a step and an input don't draw themselves. */
export const contentStyles = css`
  ol,
  dl,
  dd,
  fieldset,
  legend {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    overflow-wrap: anywhere;
  }
  .link {
    color: var(--_ink);
    text-decoration: underline;
    text-underline-offset: 0.2em;
  }
  .link:hover {
    text-decoration-thickness: 2px;
  }
  @media print {
    .link {
      display: none !important;
    }
  }
`;
