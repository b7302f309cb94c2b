// What a server needs posted beside the answers, and a word to the author if a file can't be.
import { defineFeature } from '../../dom/page/features.js';
import type { PageForm } from '../../dom/page/page-form.js';
import { nameInvariantNumbers } from './invariant-numbers.js';
import { reportUnsentFiles } from './multipart.js';
import { postUncheckedValues } from './unchecked-values.js';

defineFeature('posting', {
  onScan(form: PageForm) {
    postUncheckedValues(form);
    nameInvariantNumbers(form);
    reportUnsentFiles(form);
  },
});
