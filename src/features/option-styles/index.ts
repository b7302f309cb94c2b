// The look of checkboxes, radios, selects and a choice's options.
import { css } from '../../dom/drawing/css.js';
import { defineFeature } from '../../dom/page/features.js';
import { addPageStyles } from '../../dom/drawing/more-page-styles.js';

addPageStyles(css`
  @media (forced-colors: none) {
    /* The arrow is a gradient, as an image would break a strict content security policy. */
    :is(wf-input, wf-choice) :where(select:not([multiple], [size], [class*='form-'])) {
      padding-inline-end: 2.25em;
      background: conic-gradient(from -45deg at bottom, currentColor 25%, transparent 0) no-repeat
        right 0.9em center / 0.625em 0.3125em var(--wf-surface, transparent);
      appearance: none;
    }
    :is(wf-input, wf-choice) :where(select:dir(rtl):not([class*='form-'])) {
      background-position-x: 0.9em;
    }
  }
  :is(wf-input, wf-choice) :where(option) {
    background: Canvas;
    color: CanvasText;
  }
  :is(wf-input, wf-choice) :where([type='checkbox'], [type='radio']) {
    flex: none;
    width: max(1.5em, 24px);
    height: max(1.5em, 24px);
    margin: 0;
    margin-inline-end: 0.5em;
    font: inherit;
    vertical-align: middle;
  }
  /* The control stays a 24 px target, and draws a lighter box inside that. */
  @media screen and (forced-colors: none) {
    :is(wf-input, wf-choice)
      :where([type='checkbox'], [type='radio']):where(:not([class*='form-'])) {
      display: inline-grid;
      place-items: center;
      border-radius: 0.375em;
      background: none;
      color: inherit;
      outline-offset: 0;
      cursor: pointer;
      appearance: none;
      &::before,
      &::after {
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
      &[aria-invalid='true']::before {
        border-color: var(--_error);
      }
      &:checked::before {
        border: 0;
        background: var(--_accent);
      }
      &:checked::after {
        background: var(--_on-accent);
        clip-path: polygon(18% 52%, 42% 76%, 83% 33%, 74% 24%, 42% 58%, 27% 43%);
      }
      &[type='radio'],
      &[type='radio']::before {
        border-radius: 50%;
      }
      &[type='radio']::after {
        clip-path: circle(20%);
      }
    }
  }
  wf-input > :where([type='checkbox'], [type='radio']):where(:has(+ label)) {
    float: inline-start;
  }
  wf-input > :where([type='checkbox'], [type='radio']) + :where(label) {
    display: flow-root;
    min-height: 1.5em;
    margin: 0;
    font-weight: 400;
  }

  wf-option,
  wf-choice > :where(label:has(input)) {
    display: flex;
    box-sizing: border-box;
    margin: 0;
    padding: var(--_option-padding);
    border: var(--_option-border, 0) solid var(--_border);
    border-radius: var(--_radius);
    overflow-wrap: anywhere;
  }
  /* Cards with fields in them need the whole row, and no tint behind those fields. */
  wf-choice:where(:has([slot='details'])) :where(wf-option) {
    --_option-chosen: none;
    grid-column: 1 / -1;
  }
  wf-choice :where(wf-option, wf-choice > label) > :where(input) {
    margin-top: calc((1lh - 1.5em) / 2);
    margin-bottom: -0.25em;
  }
  wf-choice :where(wf-option, wf-choice > label):where(:hover) {
    border-color: currentColor;
    cursor: pointer;
  }
  wf-choice :where(wf-option, wf-choice > label):where(:has(> :checked)) {
    border-color: var(--_ink);
    background: var(--_option-chosen);
    box-shadow: inset 0 0 0 var(--_option-border, 0) var(--_ink);
  }
`);

defineFeature('option-styles', {});
