import { css } from '../../dom/drawing/css.js';

export const styles = css`
  :host {
    scroll-margin: 1em;
  }
  [part='base'] {
    position: relative;
  }
  [part='heading'],
  [part='header'] {
    display: flex;
    gap: 0.75em;
    align-items: start;
  }
  .title {
    min-width: 0;
    overflow-wrap: anywhere;
  }
  [part='label'] {
    margin-inline-end: 0.25em;
    font-weight: 600;
  }
  .page [part='label'] {
    font-size: 1.375em;
    line-height: 1.25;
  }
  [part='panel'] {
    padding-top: 1em;
  }
  .arriving {
    animation: appear var(--_time) ease-out;
  }
  [part='description'] {
    margin-block: -0.75em var(--_gap);
    color: var(--_muted);
  }

  .accordion {
    --_indent: calc(var(--_marker) + 0.75em);
  }
  .accordion:not(.last) {
    padding-bottom: 1.75em;
  }
  .accordion:not(.last)::before {
    position: absolute;
    inset-block: calc(var(--_marker) + 0.4em) 0.4em;
    inset-inline-start: calc(var(--_marker) / 2 - 1px);
    border: 1px solid var(--_line);
    content: '';
  }
  .accordion.behind::before {
    border-color: var(--_accent) !important;
  }
  [part='header'] {
    width: 100%;
    border-radius: var(--_radius);
  }
  .open [part='header'] {
    cursor: default;
  }
  .accordion .title {
    padding-top: calc((var(--_marker) - 1lh) / 2);
  }
  .accordion [part='label'] {
    font-size: 1.0625em;
    line-height: 1;
  }
  .ahead [part='label'] {
    color: var(--_muted);
    font-weight: 500;
  }
  .accordion [part='panel'] {
    margin-inline-start: var(--_indent);
  }
  [part='recap'] {
    /* Its text is smaller, and it mustn't widen a workflow that is sized by its content. */
    contain: inline-size;
    margin-inline-start: calc(var(--_indent) / 0.875);
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .faulty [part='recap'] {
    color: var(--_error);
  }

  [part='errors'] {
    display: flex;
    gap: 0.6em;
    margin-block: var(--_gap);
    padding: 0.75em 1em;
    border: 1px solid;
    border-radius: var(--_radius);
    background: color-mix(in srgb, currentColor 6%, transparent);
    color: var(--_error);
    overflow-wrap: anywhere;
  }
  [part='errors']:focus-visible {
    outline: 2px solid;
  }
  [part='errors'] .icon {
    height: 1lh;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  a {
    display: block;
  }

  [part='actions'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0.75em;
    margin-top: 1.5em;
  }
  [part~='button'].primary {
    display: grid;
    place-items: center;
    min-width: 7em;
    border-color: transparent;
    background: var(--_accent);
    color: var(--_on-accent);
  }
  .primary:hover {
    opacity: 0.9;
  }
  .primary[aria-disabled] {
    opacity: 0.6;
    cursor: not-allowed;
  }
  .primary.busy {
    opacity: 0.8;
    cursor: progress;
  }
  .busy span {
    opacity: 0;
  }
  .busy::after {
    position: absolute;
    width: 1em;
    height: 1em;
    border: 2px solid;
    border-top-style: dotted;
    border-radius: 50%;
    animation: spin 0.8s linear infinite;
    content: '';
  }
  [part~='skip'] {
    border-color: var(--_line);
  }

  @keyframes appear {
    from {
      opacity: 0;
      transform: translateY(-0.375em);
    }
  }
  @keyframes spin {
    to {
      transform: rotate(1turn);
    }
  }
  @media print {
    [part='actions'] {
      display: none;
    }
    [part='recap'] {
      white-space: normal;
    }
  }
`;
