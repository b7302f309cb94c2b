import { css } from '../../dom/drawing/css.js';

export const styles = css`
  [part='heading'] {
    padding-bottom: 0.5em;
    font-weight: 600;
  }
  dl + * {
    margin-top: 1.25em;
  }
  [part='row'] {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    gap: 0 1em;
    padding-block: 0.625em;
    border-top: 1px solid var(--_line);
    overflow-wrap: anywhere;
  }
  /* Under 26em the question takes a line of its own. */
  dt {
    flex: 0 1 max(38%, min(100%, (26em - 100%) * 999));
    color: var(--_muted);
  }
  [part='answer'] {
    flex: 1;
  }
  bdi {
    white-space: pre-line;
  }
  .blank {
    color: var(--_muted);
    font-style: italic;
  }
  a {
    display: block;
  }
`;
