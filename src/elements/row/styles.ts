import { css } from '../../dom/drawing/css.js';
import { addPageStyles } from '../../dom/drawing/more-page-styles.js';

/** The matrix sets the properties that have fallbacks here when it is too narrow for a table. */
export const styles = css`
  [part~='row'] {
    display: var(--_stacked, flex);
    padding-block: var(--_row-padding, 0);
    border-top: 1px solid var(--_line);
    break-inside: avoid;
  }
  [part='label'] {
    display: flex;
    flex: var(--_label-flex);
    gap: 0.4em;
    align-self: center;
    min-width: 0;
    padding-block: 0.5em;
    padding-inline-end: 0.75em;
    font-weight: var(--_label-weight, inherit);
    overflow-wrap: anywhere;
  }
  .icon {
    height: 1lh;
  }
  .disabled,
  .disabled ~ * {
    color: var(--_muted);
  }
  [part~='invalid'] [part='label'] {
    color: var(--_error);
  }
  [part~='invalid'] slot {
    color: inherit;
  }
  .fault {
    display: var(--_stacked, none);
    font-size: 0.875em;
  }
  [part='cell'] {
    display: grid;
    flex: var(--_cell-flex);
    grid-template-columns: minmax(0, 1fr);
    align-items: center;
    min-width: 0;
    min-height: 2.75em;
  }
  span {
    display: var(--_stacked, none);
    grid-area: 1 / 1;
    padding-block: 0.375em;
    padding-inline: 2.5em 0.5em;
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  @media (hover) {
    [part~='row']:hover {
      --_wash: var(--_row-hover, color-mix(in srgb, currentColor 4%, transparent));
      background: var(--_wash);
      box-shadow:
        -0.5em 0 var(--_wash),
        0.5em 0 var(--_wash);
    }
  }
`;

// The control fills its cell, so that all of that takes a click, and draws its own box inside.
// Nothing is positioned, as a layer for each cell slows every click in a large table.
addPageStyles(css`
  wf-row > input {
    display: grid;
    grid-area: 1 / 1;
    box-sizing: border-box;
    place-content: center var(--_box-place, center);
    width: calc(100% - 4px);
    height: calc(100% - 4px);
    margin: 2px;
    padding: 0 0.5em;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
    scroll-margin: 5em;
    appearance: none;
    print-color-adjust: exact;
    &::before,
    &:checked::after {
      box-sizing: border-box;
      grid-area: 1 / 1;
      width: 1.25em;
      height: 1.25em;
      content: '';
    }
    &::before {
      border: 1.5px solid var(--_border);
      border-radius: 0.25em;
    }
    &[type='radio']::before {
      border-radius: 50%;
    }
    &:hover:enabled::before {
      border-color: currentColor;
    }
    &[aria-invalid='true']::before {
      border-color: var(--_error);
    }
    &:checked {
      background: var(--_tint);
    }
    &:checked::before {
      border: 0;
      background: var(--_accent);
    }
    &:checked::after {
      background: var(--_on-accent);
      clip-path: polygon(18% 52%, 42% 76%, 83% 33%, 74% 24%, 42% 58%, 27% 43%);
    }
    &[type='radio']:checked::after {
      clip-path: circle(20%);
    }
    &:focus-visible {
      outline: 2px solid var(--_ink);
      outline-offset: -2px;
    }
    &:disabled {
      opacity: 0.55;
      cursor: not-allowed;
    }
    @media (forced-colors: active) {
      --_accent: Highlight;
      --_on-accent: HighlightText;
      --_border: CanvasText;
      --_error: CanvasText;
      --_ink: Highlight;
      --_tint: none;
      color: CanvasText;
      forced-color-adjust: none;
    }
  }
`);
