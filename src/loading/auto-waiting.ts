// Holds Next and Submit back while a part is on its way, and tries again after one has failed.
import { isUsableDelay } from '../core/limits.js';
import { isCustom } from '../dom/controls/page-control.js';
import { defineFeature } from '../dom/page/features.js';
import { formOf } from '../dom/page/page-form.js';
import { formMember } from '../dom/sending/form-settings.js';
import { onScan } from './auto-markup.js';
import { arrived, isLacking, isOnItsWay, need, retry } from './fetching.js';

let hasTimedOut = false;

defineFeature('parts', {
  onScan,
  arrived,
  need,
  lacks: isLacking,

  isMissing({ formElement, navigator }) {
    // The rest of its form may hold another kit's control, which only a press can run into.
    const others = navigator.busy && formElement ? [...formMember(formElement, 'elements')] : [];
    if (others.some(isCustom)) need('components');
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
