import { css } from '../../dom/drawing/css.js';

export const styles = css`
  ol {
    display: flex;
    list-style: none;
  }
  li {
    position: relative;
    min-width: 0;
  }
  li button {
    display: flex;
    gap: 0.5em 0.75em;
    width: 100%;
    border-radius: var(--_radius);
    overflow-wrap: anywhere;
    hyphens: auto;
  }
  li:not(:last-child)::after {
    position: absolute;
    border: 1px solid var(--_line);
    content: '';
  }
  li.behind:not(:last-child)::after {
    border-color: var(--_accent);
  }
  .ahead [part='label'] {
    color: var(--_muted);
  }
  li.open [part='label'] {
    font-weight: 600;
  }

  .horizontal ol {
    margin-bottom: 2em;
  }
  .horizontal li {
    flex: 1;
  }
  .horizontal li button {
    flex-direction: column;
    align-items: center;
    padding-inline: 0.25em;
    text-align: center;
    line-height: 1.2;
  }
  .horizontal [part='label'] {
    /* The open step's heading has its label in full. */
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    overflow: hidden;
    font-size: 0.875em;
  }
  .horizontal li::after {
    inset-block-start: calc(var(--_marker) / 2 - 1px);
    inset-inline-start: calc(50% + var(--_marker) / 2 + 0.5em);
    width: calc(100% - var(--_marker) - 1em - 2px);
  }

  .vertical:has(> ol) {
    display: grid;
    grid-template-columns: var(--wf-rail-width, 13em) minmax(0, 1fr);
    gap: 2em;
  }
  .vertical ol {
    flex-direction: column;
  }
  .vertical li {
    padding-bottom: 1.75em;
  }
  .vertical [part='marker'] + span {
    padding-top: calc((var(--_marker) - 1lh) / 2);
  }
  .vertical li::after {
    inset-block: calc(var(--_marker) + 0.375em) 0.375em;
    inset-inline-start: calc(var(--_marker) / 2 - 1px);
  }

  progress {
    display: block;
    width: 100%;
    height: 0.4em;
    margin-block: 0.5em 1.5em;
    overflow: hidden;
    border: 0;
    border-radius: 1em;
    background: var(--_line);
  }
  ::-webkit-progress-bar {
    background: none;
  }
  ::-webkit-progress-value {
    background: var(--_accent);
  }
  ::-moz-progress-bar {
    background: var(--_accent);
  }
  @media (forced-colors: active) {
    progress {
      all: revert;
      width: 100%;
    }
  }
`;
