// `prefix-text` and `suffix-text`: a unit at either end of a box.
import { withoutUnit } from '../../core/questions/units.js';
import { addToFields } from '../../dom/drawing/additions.js';
import { css } from '../../dom/drawing/css.js';
import { defineFeature } from '../../dom/page/features.js';
import { Units } from './units.js';

// By left and right, as a number's box runs left to right in any language.
const pageStyles = css`
  wf-input:state(prefixed):dir(ltr) :is(input, select, textarea) {
    padding-left: var(--_prefix-width);
  }
  wf-input:state(prefixed):dir(rtl) :is(input, select, textarea) {
    padding-right: var(--_prefix-width);
  }
  wf-input:state(suffixed):dir(ltr) :is(input, select, textarea) {
    padding-right: var(--_suffix-width);
  }
  wf-input:state(suffixed):dir(rtl) :is(input, select, textarea) {
    padding-left: var(--_suffix-width);
  }
`;

const styles = css`
  [part='prefix'],
  [part='suffix'] {
    z-index: 1;
    display: flex;
    align-items: center;
    min-height: 2.75em;
    color: var(--_muted);
    line-height: 1.15;
    overflow-wrap: anywhere;
    /* A click goes through to the box. */
    pointer-events: none;
  }
  [part='prefix'] {
    grid-column: 1;
    padding-inline: calc(0.75em + 1px) 0.375em;
  }
  [part='suffix'] {
    grid-column: 3;
    padding-inline: 0.375em calc(0.75em + 1px);
  }
`;

defineFeature('units', {
  withoutUnit,
  onScan: addToFields(
    ({ data }) => data.prefixText || data.suffixText,
    (field) => new Units(field),
    styles,
    pageStyles,
  ),
});
