// Holds Next and Submit back while a part is on its way, and tries again after one has failed.
import { isUsableDelay } from '../core/limits.js';
import { defineFeature } from '../dom/page/features.js';
import { formOf } from '../dom/page/page-form.js';
import { findOutside, onScan } from './auto-markup.js';
import { arrived, isLacking, isOnItsWay, need, retry } from './fetching.js';

let hasTimedOut = false;

defineFeature('parts', {
  onScan,
  arrived,
  need,
  lacks: isLacking,

  isMissing(workflow) {
    // No scan tells of a control that is added to the rest of its form.
    if (workflow.navigator.busy) findOutside(workflow);
    return isLacking();
  },

  async load(workflow, part) {
    retry(hasTimedOut);
    hasTimedOut = false;
    if (part) need(part);
    const { timeout } = workflow.data;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const expiry = new Promise((resolve) => {
      if (isUsableDelay(timeout)) timer = setTimeout(() => resolve((hasTimedOut = true)), timeout);
    });
    // A part that has come shows what else is needed only once it has been scanned.
    do {
      await Promise.race([arrived(), expiry]);
      formOf(workflow)?.sync();
    } while (!hasTimedOut && isOnItsWay());
    clearTimeout(timer);
    return !isLacking();
  },
});
