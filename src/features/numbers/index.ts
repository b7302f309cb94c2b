// `<wf-input type="number">`, which reads numbers as the page's language writes them.
import { css } from '../../dom/drawing/css.js';
import { addPageStyles } from '../../dom/drawing/more-page-styles.js';
import { defineFeature } from '../../dom/page/features.js';
import { MadeNumber } from './made-number.js';

addPageStyles(css`
  wf-input :where(:has(+ [type='hidden'][data-wf-own])) {
    direction: ltr;
  }
`);

defineFeature('numbers', {
  make: (host, field, earlier) => new MadeNumber(host, field, !!earlier),
});
