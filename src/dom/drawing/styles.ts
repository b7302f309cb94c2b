import { css } from './css.js';

/** Colours are mixed from the page's text colour, so they suit light and dark pages alike. */
export const baseStyles = css`
  :host {
    --_accent: var(--wf-accent, #3b5bdb);
    --_on-accent: var(--wf-on-accent, lch(from var(--_accent) clamp(0, (50 - l) * 999, 100) 0 0));
    --_ink: var(--wf-focus, color-mix(in oklab, var(--_accent) 68%, currentColor));
    --_tint: color-mix(in srgb, var(--_accent) 7%, transparent);
    --_error: var(--wf-error, color-mix(in oklab, #f0283c 68%, currentColor));
    --_success: var(--wf-success, color-mix(in oklab, #12a150 70%, currentColor));
    --_muted: var(--wf-muted, color-mix(in srgb, currentColor 76%, transparent));
    --_border: var(--wf-border, color-mix(in srgb, currentColor 50%, transparent));
    --_line: var(--wf-line, color-mix(in srgb, currentColor 16%, transparent));
    --_radius: var(--wf-radius, 0.5em);
    --_gap: var(--wf-gap, 1.25em);
    --_time: var(--wf-duration, 0.18s);
    display: block;
    overflow-wrap: break-word;
  }
  :host([hidden]),
  :host(:state(off)),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
  }
  p {
    margin: 0;
  }
  button {
    overflow-wrap: anywhere;
  }
  :focus-visible {
    outline: 2px solid var(--_ink);
    outline-offset: 2px;
  }
  [tabindex='-1'] {
    outline: 0;
    scroll-margin: 1em;
  }
  button,
  a {
    min-height: 24px;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    cursor: pointer;
  }
  [part~='button'] {
    min-height: 2.75em;
    padding: 0.5em 1.25em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    font-weight: 600;
    text-align: center;
  }
  [part~='button']:hover {
    background: var(--_tint);
  }
  .strong {
    font-weight: 600;
  }
  .note {
    color: var(--_muted);
    font-size: 0.875em;
    font-weight: 400;
  }
  .icon {
    flex: none;
    width: 1.15em;
    height: 1.15em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.75;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    margin: -1px;
    overflow: hidden;
    clip-path: inset(50%);
    /* Or its first space would go, and its words run into those before it. */
    white-space: pre;
  }
  @media print {
    [part~='button'] {
      display: none !important;
    }
  }
  @media (prefers-reduced-motion) {
    *,
    ::after {
      animation: none !important;
      transition: none !important;
    }
  }
`;

export const fieldStyles = css`
  :host {
    position: relative;
  }
  [part='label'] {
    margin-bottom: 0.375em;
    padding-inline-end: 1.5em;
    font-weight: 500;
  }
  [part='hint'] {
    margin-block: 0.375em;
  }
  [part='error'] {
    display: flex;
    gap: 0.4em;
    margin-top: 0.45em;
    color: var(--_error);
    font-size: 0.875em;
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  [part='error'] .icon {
    height: 1lh;
  }
  [part='mark'] {
    position: absolute;
    inset-block-start: 0.2em;
    inset-inline-end: 0;
    color: var(--_success);
  }
`;

/** The numbered circle of a step, in its own header or in the workflow's list. */
export const markerStyles = css`
  :host {
    --_marker: var(--wf-marker-size, 2em);
  }
  [part='marker'] {
    display: grid;
    flex: none;
    place-items: center;
    width: var(--_marker);
    height: var(--_marker);
    border: 1.5px solid var(--_border);
    border-radius: 50%;
    font-weight: 600;
    line-height: 1;
  }
  [part='marker'] > * {
    font-size: 0.875em;
    /* It is drawn anew when its step changes, which would lose a click that began on it. */
    pointer-events: none;
  }
  .behind [part='marker'] {
    border-color: transparent;
    background: color-mix(in srgb, var(--_accent) 20%, transparent);
    color: var(--_ink);
  }
  .open [part='marker'] {
    border-color: transparent;
    background: var(--_accent);
    color: var(--_on-accent);
    box-shadow: 0 0 0 4px color-mix(in srgb, var(--_accent) 18%, transparent);
  }
  .faulty [part='marker'] {
    border-color: currentColor;
    background: none;
    color: var(--_error);
  }
  button:hover [part='label'] {
    text-decoration: underline;
    text-underline-offset: 0.2em;
  }
  .open button:hover [part='label'] {
    text-decoration: none;
  }
  @media (forced-colors: active), print {
    .open [part='marker'] {
      border: 3px solid;
      background: none;
      color: inherit;
    }
  }
`;
