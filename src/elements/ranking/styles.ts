import { css } from '../../dom/drawing/css.js';

export const styles = css`
  [part='options'] {
    position: relative;
    display: grid;
    gap: 0.5em;
    grid-template-columns: minmax(0, 1fr);
    margin-top: 0.125em;
    list-style: none;
    isolation: isolate;
    /* Or the browser would scroll the page after an item that has moved. */
    overflow-anchor: none;
  }
  [part~='item'] {
    display: flex;
    align-items: center;
    min-height: 3em;
    padding-inline-end: 0.125em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--wf-surface, transparent);
    cursor: grab;
    -webkit-user-select: none;
    user-select: none;
    scroll-margin: 3em;
    break-inside: avoid;
    transition: translate var(--_time);
  }
  .faulty > * {
    --_ink: var(--_error);
    border-color: var(--_error);
  }
  [part~='item'][part~='dragged'] {
    z-index: 1;
    border-color: var(--_ink);
    background: linear-gradient(var(--_tint) 0 0) var(--wf-surface, transparent);
    box-shadow:
      inset 0 0 0 1px var(--_ink),
      0 0.375em 1em #0003;
    cursor: grabbing;
    /* The page's own colour isn't known, so this is what hides the item beneath. */
    backdrop-filter: blur(1em);
    transition: none;
  }
  [part='handle'] {
    display: flex;
    flex: none;
    align-items: center;
    align-self: stretch;
    gap: 0.125em;
    padding-inline: 0.25em 0.625em;
    touch-action: none;
    -webkit-touch-callout: none;
  }
  [part='handle'] .icon {
    color: var(--_muted);
    stroke-width: 2.25;
  }
  [part='number'] {
    display: grid;
    place-items: center;
    min-width: 2em;
    height: 2em;
    padding-inline: 0.25em;
    border: 1px solid transparent;
    /* Not round, or it would pass for a radio or for a step's marker. */
    border-radius: calc(var(--_radius) * 0.875);
    background: var(--_accent);
    color: var(--_on-accent);
    font-size: 0.8125em;
    font-weight: 600;
    line-height: 1;
  }
  [part='number']:empty {
    background: color-mix(in srgb, currentColor 8%, transparent);
    color: inherit;
  }
  /* A dash, as an empty box would pass for a checkbox. */
  [part='number']:empty::before {
    width: 0.6em;
    border-top: 2px solid var(--_border);
    content: '';
  }
  .words {
    flex: 1;
    min-width: 0;
    padding-block: 0.5em;
    overflow-wrap: anywhere;
  }
  [part='move'] {
    display: grid;
    flex: none;
    place-items: center;
    /* Narrower where the words need the room. */
    width: clamp(max(2em, 24px), 12%, 2.75em);
    height: 2.75em;
    border-radius: calc(var(--_radius) * 0.75);
    outline-offset: -2px;
    touch-action: manipulation;
  }
  [part='move'][aria-disabled] {
    cursor: default;
  }
  [part='move'][aria-disabled] .icon,
  [part~='dragged'] button .icon {
    opacity: 0.3;
  }
  [part~='item'][aria-disabled],
  [part~='keep']:disabled {
    opacity: 0.55;
    cursor: not-allowed;
  }
  [aria-disabled] > [part='handle'] {
    touch-action: auto;
  }
  [part~='item'][aria-disabled] :is(button, .icon) {
    visibility: hidden;
  }
  /* These are equally tall, so that nothing moves when one replaces the other. */
  [part~='keep'],
  [part='status']:has(.icon) {
    min-height: 3em;
    margin-top: 0.625em;
    font-size: 0.875em;
  }
  [part~='keep'] {
    display: block;
    padding-inline: 1em;
    font-weight: 500;
  }
  [part='status'] {
    display: flex;
    align-items: center;
    gap: 0.4em;
  }
  /* The author's options show only their details, even inside a card of a choice. */
  ::slotted(wf-option) {
    --_option-padding: 0;
    --_option-border: 0px;
  }
  ::slotted(wf-option:not(:defined)) {
    display: none !important;
  }
  @media (hover) {
    [part~='item']:not([aria-disabled], [part~='dragged']):hover {
      border-color: currentColor;
    }
    [part='move']:not([aria-disabled]):hover {
      background: var(--_line);
    }
  }
  @media (forced-colors: active) {
    [part~='item'][part~='dragged'] {
      background: Canvas;
      outline: 2px solid Highlight;
    }
  }
  @media print {
    [part='move'],
    [part='status'],
    [part='handle'] .icon {
      display: none;
    }
    [part='handle'] {
      padding-inline-start: 0.625em;
    }
    [part='number'] {
      border-color: currentColor;
      background: none;
      color: inherit;
    }
  }
`;
