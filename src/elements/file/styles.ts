import { css } from '../../dom/drawing/css.js';

export const styles = css`
  [part='zone'] {
    position: relative;
    display: flex;
    gap: 0.625em;
    align-items: center;
    justify-content: center;
    min-height: 5em;
    padding: 1em;
    border: 1px dashed var(--_border);
    border-radius: var(--_radius);
    background: var(--wf-surface, color-mix(in srgb, currentColor 2.5%, transparent));
    transition:
      background-color var(--_time),
      border-color var(--_time);
  }
  [part='zone'] > .icon,
  [part='file'] > .icon {
    box-sizing: content-box;
    padding: 0.55em;
    border-radius: 50%;
    background: color-mix(in srgb, currentColor 12%, transparent);
    color: var(--_ink);
    stroke-width: 1.4;
  }
  .choose {
    color: var(--_ink);
    font-weight: 600;
    text-decoration: underline;
    text-underline-offset: 0.2em;
  }
  .drop {
    display: inline-block;
    color: var(--_muted);
  }
  [part='zone']:not(.disabled):hover,
  :host(:state(dragging)) [part='zone'] {
    border-color: var(--_ink);
    background: var(--_tint);
  }
  :host(:state(invalid)) [part='zone'] {
    border: 1px solid var(--_error);
  }
  [part='zone']:focus-within,
  :host(:state(dragging)) [part='zone'] {
    outline: 2px solid var(--_ink);
    outline-offset: -1px;
    box-shadow: 0 0 0 4px color-mix(in srgb, var(--_ink) 16%, transparent);
  }
  :host(:state(invalid)) [part='zone']:focus-within {
    outline-color: var(--_error);
    box-shadow: 0 0 0 4px color-mix(in srgb, var(--_error) 16%, transparent);
  }
  /* Important, as the page's own styles for inputs would win. */
  ::slotted(input) {
    all: unset !important;
    position: absolute !important;
    inset: 0 !important;
    width: 100% !important;
    height: 100% !important;
    opacity: 0 !important;
    font-size: 0 !important;
    cursor: pointer !important;
    scroll-margin: 3rem !important;
  }
  /* A disabled input would keep a drop from the field, and the browser would open the file. */
  ::slotted(input:disabled) {
    pointer-events: none !important;
  }
  .disabled,
  button:disabled {
    opacity: 0.55;
    cursor: default;
  }
  [part='files'] {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.5em;
    margin-top: 0.5em;
    container-type: inline-size;
  }
  [part='file'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.75em;
    align-items: center;
    padding: 0.5em 0.5em 0.5em 0.75em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
  }
  [part='file']:focus-visible {
    outline: 2px solid var(--_ink);
    outline-offset: -1px;
  }
  [part='file'].sent > .icon {
    color: var(--_success);
    stroke-width: 1.75;
  }
  [part='file'].failed {
    border-color: var(--_error);
  }
  [part='file'].failed > .icon {
    color: var(--_error);
  }
  .text {
    display: flex;
    flex: 1 1 6em;
    flex-wrap: wrap;
    gap: 0 0.5em;
    align-items: baseline;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .failed .text {
    flex-basis: min(14em, 100% - 3.25em);
  }
  [part='name'] {
    font-weight: 500;
  }
  [part='progress'] {
    width: 100%;
    height: 0.375em;
    margin-block: 0.3em;
    overflow: hidden;
    border: 0;
    border-radius: 1em;
    background: var(--_line);
    appearance: none;
  }
  ::-webkit-progress-bar {
    background: none;
  }
  ::-webkit-progress-value {
    background: var(--_ink);
    transition: inline-size var(--_time);
  }
  ::-moz-progress-bar {
    background: var(--_ink);
  }
  [part='failure'],
  [part='refusal'] {
    width: 100%;
    color: var(--_error);
    font-size: 0.875em;
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  [part='refusal'] {
    display: flex;
    gap: 0.4em;
    margin-top: 0.45em;
  }
  [part='refusal'] .icon {
    height: 1lh;
  }
  .buttons {
    display: flex;
    flex-wrap: wrap;
    margin-inline-start: auto;
  }
  .buttons > * {
    min-height: 44px;
    padding-inline: 0.5em;
    border-radius: var(--_radius);
    font-size: 0.875em;
  }
  :host(:state(busy)) [part='mark'],
  .refusals ~ [part='mark'] {
    display: none;
  }
  @container (width < 20em) {
    [part='file'] {
      column-gap: 0.5em;
      padding-inline-end: 0.25em;
    }
    [part='file'] > .icon {
      padding: 0;
      background: none;
    }
    [part='name'] {
      font-size: 0.875em;
    }
  }
  @media (hover: none) {
    .drop {
      display: none;
    }
  }
  @media (forced-colors: active) {
    [part='progress'] {
      --_ink: Highlight;
      border: 1px solid CanvasText;
      background: none;
      forced-color-adjust: none;
    }
    .icon {
      background: none !important;
      color: inherit !important;
    }
    .disabled {
      color: GrayText;
      opacity: 1;
    }
  }
  @media print {
    [part='zone']:has(~ [part='files']) {
      display: none;
    }
    [part='file'] {
      break-inside: avoid;
    }
  }
`;
