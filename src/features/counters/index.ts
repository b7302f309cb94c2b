// `max-words`, and `counter`, which counts down to that or to `maxlength`.
import { addToFields } from '../../dom/drawing/additions.js';
import { css } from '../../dom/drawing/css.js';
import { defineFeature } from '../../dom/page/features.js';
import { Counter, type CounterAttributes } from './counter.js';

const styles = css`
  [part='counter'] {
    margin-top: 0.375em;
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
  [part='counter'].over {
    color: var(--_error);
    font-weight: 600;
  }
  /* It shares a line with the hint. */
  [part='counter']:has(~ [part='hint']) {
    float: inline-end;
    margin-inline-start: 1em;
  }
  [part='error'] {
    clear: both;
  }
`;

defineFeature('counters', {
  onScan: addToFields(
    ({ data }) => data.maxWords || (data as CounterAttributes).counter,
    (field) => new Counter(field),
    styles,
  ),
});
