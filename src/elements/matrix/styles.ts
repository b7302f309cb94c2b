import { css } from '../../dom/drawing/css.js';

export const styles = css`
  /* A container query can't read a variable, but its em is the container's: the table's width. */
  .frame {
    container-type: inline-size;
    font-size: calc(var(--_needed) * 1em);
  }
  [part='table'] {
    --_label-flex: var(--_count) 1 9em;
    --_cell-flex: 1 0 calc(var(--_column) * 1em);
    border-bottom: 1px solid var(--_line);
    font-size: calc(1em / var(--_needed));
  }
  [part='header'] {
    display: flex;
    align-items: end;
    break-after: avoid;
  }
  [part='header'] > * {
    flex: var(--_cell-flex);
    min-width: 0;
    padding: 0.375em 0.25em;
    line-height: 1.2;
    text-align: center;
  }
  [part='header'] > :first-child {
    flex: var(--_label-flex);
    padding-inline: 0 0.75em;
  }
  /* The page's colour isn't known, so the rows that pass under it are blurred away. */
  @media screen {
    .long {
      position: sticky;
      top: var(--wf-sticky-top, 0);
      z-index: 1;
      backdrop-filter: blur(1.5em);
    }
  }
  @media (forced-colors: active) {
    .long {
      background: Canvas;
    }
  }
  ::slotted(wf-option) {
    display: none !important;
  }
  @container (width < 1em) {
    [part='table'] {
      --_stacked: block;
      --_row-padding: 0.25em 0.5em;
      --_row-hover: transparent;
      --_label-weight: 500;
      --_box-place: start;
    }
    /* Screen readers still find a table. */
    [part='header'] {
      position: absolute;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
  }
`;
