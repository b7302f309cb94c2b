// The functions that expressions may call, and `x for rows`.
import { Calls } from '../../core/form/calls.js';
import type { Formulas } from '../../core/form/formulas.js';
import { controlLabel } from '../../dom/controls/labels.js';
import { defineFeature } from '../../dom/page/features.js';
import { ownFunctions } from '../../dom/page/own-functions.js';
import type { PageForm } from '../../dom/page/page-form.js';

function today(): string {
  const now = new Date();
  const day = Date.UTC(now.getFullYear(), now.getMonth(), now.getDate());
  return new Date(day).toISOString().slice(0, 10);
}

function callsOf(formulas: Formulas): Calls {
  const form = formulas.form as PageForm;
  const { contents } = form;
  /** The function may be defined in a script that has yet to run, which brings a new scan. */
  function onUnknown(report: () => void): void {
    const reportSoon = (): unknown =>
      setTimeout(() => form.signal && form.contents === contents && report());
    if (document.readyState === 'complete') reportSoon();
    else addEventListener('load', reportSoon, { once: true });
  }
  return new Calls(formulas, { today, functions: ownFunctions, labelOf: controlLabel, onUnknown });
}

defineFeature('functions', { callsOf });
