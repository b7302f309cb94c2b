import { css } from '../../dom/drawing/css.js';

/** The border is drawn around the text box and the tags together, as `wf-input` draws its own. */
export const styles = css`
  [part='box'] {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.25em;
    min-height: 2.75em;
    padding: 0.25em;
    padding-inline-end: 2.25em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background-color: var(--wf-surface, transparent);
    cursor: text;
  }
  [part='box']:hover {
    border-color: currentColor;
  }
  [part='box'].invalid {
    --_ink: var(--_error);
    border-color: var(--_error);
  }
  [part='box']:focus-within:not(:has(button:focus)) {
    outline: 2px solid var(--_ink);
    outline-offset: -1px;
    box-shadow: 0 0 0 4px color-mix(in srgb, var(--_ink) 16%, transparent);
  }
  [part='box'].disabled {
    border-color: var(--_border);
    opacity: 0.55;
    pointer-events: none;
  }
  /* Whatever the page gives its text boxes, this one has no border or ring inside the other. */
  ::slotted([role='combobox']) {
    flex: 1 1 4em;
    width: 12em !important;
    min-width: 0 !important;
    height: auto !important;
    min-height: calc(2.25em - 2px) !important;
    margin: 0 !important;
    padding: 0 0.5em !important;
    border: 0 !important;
    outline: 0 !important;
    background: none !important;
    box-shadow: none !important;
    opacity: 1 !important;
  }
  .arrow {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    display: grid;
    place-items: center;
    width: 2.4em;
    cursor: pointer;
  }
  .arrow::before,
  [part='remove']::before {
    background: currentColor;
    content: '';
    print-color-adjust: exact;
  }
  .arrow::before {
    width: 0.625em;
    height: 0.3125em;
    clip-path: polygon(0 0, 100% 0, 50% 100%);
  }
  [part='tag'] {
    display: flex;
    align-items: center;
    max-width: 100%;
    padding-inline-start: 0.6em;
    border: 1px solid transparent;
    border-radius: calc(var(--_radius) * 0.7);
    background: color-mix(in srgb, var(--_accent) 15%, transparent);
    font-size: 0.9375em;
    overflow-wrap: anywhere;
    cursor: default;
  }
  [part='remove'] {
    display: grid;
    flex: none;
    place-items: center;
    width: max(2em, 24px);
    height: max(2.1em, 24px);
    border-radius: inherit;
    outline-offset: -2px;
  }
  [part='remove']:hover {
    background: color-mix(in srgb, var(--_accent) 20%, transparent);
  }
  [part='remove']::before {
    width: 0.65em;
    height: 0.65em;
    clip-path: polygon(
      12% 0,
      50% 38%,
      88% 0,
      100% 12%,
      62% 50%,
      100% 88%,
      88% 100%,
      50% 62%,
      12% 100%,
      0 88%,
      38% 50%,
      0 12%
    );
  }
  [part='list'] {
    inset: auto;
    flex-direction: column;
    margin: 0;
    padding: 0;
    overflow: hidden;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: linear-gradient(var(--wf-surface, transparent) 0 0) Canvas;
    box-shadow: 0 0.5em 1.5em #0003;
    color: inherit;
  }
  [part='list']:popover-open {
    display: flex;
  }
  [part='list'] .note {
    padding: 0.85em;
  }
  .failure {
    margin-top: 0.375em;
  }
  @media (forced-colors: active) {
    .arrow::before,
    [part='remove']::before {
      background: CanvasText;
    }
    [part='box'].disabled {
      border-color: GrayText;
      color: GrayText;
      opacity: 1;
    }
  }
  @media print {
    [part='list']:popover-open,
    [part='remove'],
    .arrow {
      display: none;
    }
    [part='tag'] {
      padding-inline-end: 0.6em;
      border-color: var(--_border);
    }
  }
`;

/** The text box and its list are in the light DOM, where their ids reach each other and the hint's. */
export const pageStyles = css`
  wf-choice > :where([slot='wf-box']) {
    color: inherit;
    font: inherit;
    text-overflow: ellipsis;
  }
  wf-choice > :where([slot='wf-list']:not([hidden])) {
    position: relative;
    display: block;
    min-height: 0;
    padding: 0.25em;
    overflow: hidden auto;
    overflow-anchor: none;
    overscroll-behavior: contain;
    outline: 0;
    scroll-behavior: auto;

    & > * {
      display: block;
    }
    & > :where([role='option']) {
      position: relative;
      box-sizing: border-box;
      min-height: 2.5em;
      padding: calc((2.5em - 1lh) / 2) 0.5em;
      padding-inline-end: 2em;
      border-radius: calc(var(--_radius) * 0.7);
      overflow-wrap: anywhere;
      cursor: pointer;

      @media (pointer: coarse) {
        padding-block: calc((2.75em - 1lh) / 2);
      }
    }
    & > :where([role='option']:hover, [data-wf-row]) {
      background: color-mix(in srgb, var(--_accent) 13%, transparent);
    }
    & > :where([data-wf-row='active']) {
      outline: 2px solid var(--_ink);
      outline-offset: -2px;
    }
    & > :where([aria-selected='true']) {
      font-weight: 600;
    }
    & > :where([aria-selected='true'])::after {
      position: absolute;
      inset-block-start: calc(50% - 0.625em);
      inset-inline-end: 0.4em;
      width: 1.25em;
      height: 1.25em;
      background: var(--_ink);
      clip-path: polygon(18% 52%, 42% 76%, 83% 33%, 74% 24%, 42% 58%, 27% 43%);
      content: '';
    }
    & > :where([aria-disabled]) {
      background: none;
      opacity: 0.55;
      cursor: not-allowed;
    }
    @media (forced-colors: active) {
      & > :where([data-wf-row='suggested']) {
        outline: 1px dashed;
        outline-offset: -1px;
      }
      & > :where([aria-selected='true'])::after {
        background: CanvasText;
      }
    }
  }
`;
