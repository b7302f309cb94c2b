// `<wf-input type="number">`, which reads numbers as the page's language writes them.
import { defineFeature } from '../../dom/page/features.js';
import { MadeNumber } from './made-number.js';

defineFeature('numbers', {
  make: (host, field, earlier) => new MadeNumber(host, field, !!earlier),
});
