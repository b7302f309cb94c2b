import { css } from '../../dom/drawing/css.js';
import { addPageStyles } from '../../dom/drawing/more-page-styles.js';

export const styles = css`
  /* A container query can't read a variable, but its em is the container's: here, one a point. */
  .frame {
    container-type: inline-size;
    margin-top: 2px;
    font-size: calc(var(--_count) * 1em);
  }
  .frame > * {
    --_spacing: 0.3em;
    max-width: max(var(--_count) * 4.25em, 14em);
    font-size: calc(1em / var(--_count));
  }
  .frame > .stars {
    --_spacing: 0em;
    max-width: calc(var(--_count) * 2.75em);
  }
  [part='points'] {
    display: grid;
    grid-template-columns: repeat(var(--_count), minmax(0, 1fr));
    gap: var(--_spacing);
  }
  .ends {
    display: flex;
    justify-content: space-between;
    gap: 0 1.5em;
    margin-top: 0.4em;
  }
  /* A star is narrower than its target. */
  .stars .ends {
    margin-block-start: 0;
    padding-inline: 0.5em;
  }
  .ends:empty,
  .numbered {
    display: none;
  }
  [part='max-label'] {
    margin-inline-start: auto;
    text-align: end;
  }
  @container (width < 2.25em) {
    [part='points'] {
      grid-template-columns: repeat(
        auto-fill,
        minmax(max(2.25em, 100% / var(--_half) - var(--_spacing) - 0.1px), 1fr)
      );
    }
    .ends {
      flex-wrap: wrap;
    }
    [part='max-label'] {
      margin: 0;
      text-align: start;
    }
    .plain {
      display: none;
    }
    .numbered {
      display: inline;
    }
  }
`;

// The radio covers its label unseen, so that a finger or a pointer finds the control itself.
addPageStyles(css`
  wf-rating > label {
    --_star: var(--wf-star, var(--_accent));
    position: relative;
    display: grid;
    box-sizing: border-box;
    place-items: center;
    min-height: 2.75em;
    margin: 0;
    border-radius: var(--_radius);
    font-weight: 500;
    & > input {
      position: absolute;
      inset: 0;
      z-index: 1;
      width: 100%;
      height: 100%;
      margin: 0;
      opacity: 0;
      cursor: pointer;
      scroll-margin: 3em;
      appearance: none;
    }
    & > span {
      display: grid;
      place-items: center;
      place-self: stretch;
      border: 1px solid var(--_border);
      border-radius: inherit;
      background: var(--wf-surface, transparent);
      unicode-bidi: plaintext;
    }
    & > svg {
      width: 2.125em;
      max-width: 100%;
      fill: var(--_filled, color-mix(in srgb, var(--_preview, transparent) 25%, transparent));
      stroke: var(--_filled, var(--_preview, var(--_border)));
      stroke-width: 1.25;
      stroke-linejoin: round;
    }
    & > [aria-invalid='true'] + * {
      --_border: var(--_error);
    }
    & > :checked + span {
      border-color: transparent;
      background: var(--_accent);
      color: var(--_on-accent);
      font-weight: 700;
    }
    /* All are filled, and then those after it emptied, as Chromium may miss a later sibling. */
    :where(wf-rating:has(:checked)) > & {
      --_filled: var(--_star);
    }
    &:has(:checked) ~ label {
      --_filled: initial;
    }
    &:has(:focus-visible) {
      z-index: 1;
      outline: 2px solid var(--_ink);
      outline-offset: 2px;
    }
    &:has(:disabled) {
      opacity: 0.55;
    }
    & > :disabled {
      cursor: not-allowed;
    }
    @media (hover) and (forced-colors: none) {
      & > :hover:enabled:not(:checked) + span {
        border-color: currentColor;
        background: var(--_tint);
      }
      :where(wf-rating:has(input:hover:enabled)) > & {
        --_preview: var(--_star);
      }
      &:hover ~ label {
        --_preview: initial;
      }
    }
    @media print {
      & > :checked + span {
        border: 3px solid;
        background: none;
        color: inherit;
      }
    }
    @media (forced-colors: active) {
      --_star: Highlight;
      & > :checked + span {
        background: Highlight;
        color: HighlightText;
        forced-color-adjust: none;
      }
      & > svg {
        stroke: var(--_filled, CanvasText);
      }
    }
  }
`);
