// `slot="label"` and `slot="hint"`, for a field's wording with markup in it.
import { childrenOf } from '../../dom/controls/added-nodes.js';
import { addToFields } from '../../dom/drawing/additions.js';
import { css } from '../../dom/drawing/css.js';
import { elementOf } from '../../dom/page/element-private-side.js';
import { defineFeature } from '../../dom/page/features.js';
import { SlottedWording } from './slotted-wording.js';

const pageStyles = css`
  :is(wf-input, wf-choice, wf-rating, wf-matrix, wf-ranking, wf-date, wf-file) {
    & > :where([slot='label'], [slot='hint']) {
      margin: 0;
      padding: 0;
      color: inherit;
      font: inherit;
    }
    /* So that a mark follows on the same line. */
    & > :where([slot='label']) {
      display: inline;
    }
    & > :where([slot='label'], [slot='hint']) :where(a[href]) {
      color: var(--_ink);
      text-decoration: underline;
      text-underline-offset: 0.2em;
    }
    & > :where([slot='label'], [slot='hint'])[hidden] {
      display: none;
    }
  }
  wf-input:where(:has(> [slot='label'])) > :where([type='checkbox'], [type='radio']) {
    float: inline-start;
  }
`;

const styles = css`
  [part='label'].beside {
    display: flow-root;
    min-height: 1.5em;
    margin: 0;
    font-weight: 400;
  }
`;

defineFeature('slots', {
  onScan: addToFields(
    (field) => childrenOf(elementOf(field)).some(({ slot }) => slot === 'label' || slot === 'hint'),
    (field) => new SlottedWording(field),
    styles,
    pageStyles,
  ),
});
