// `live-label`, `live-hint`, `live-description`, `live-min`, `live-max` and `live-value`.
import { followLiveAttributes } from '../../core/form/live-attributes.js';
import type { Answer, Field } from '../../core/form/tree.js';
import { defineFeature } from '../../dom/page/features.js';
import type { FollowingFeature } from '../../dom/page/live-value-elements.js';
import type { PageForm } from '../../dom/page/page-form.js';
import type { WorkflowFeature } from '../../dom/workflow/controller.js';
import { LiveDefaults, followWorkflow } from './live-defaults.js';
import { redraw } from './redrawing.js';
import { passOnLimits } from './wrapped-limits.js';

/** A repeat makes its rows as it is scanned, and the caller may be about to read them. */
function remakeRows(form: PageForm, repeats: Answer[]): void {
  if (!repeats.length) return;
  for (const repeat of repeats.splice(0)) repeat.cause = 'path';
  form.invalidate();
  form.sync();
}

const feature: FollowingFeature & WorkflowFeature = {
  onConditions(conditions, form) {
    const defaults = LiveDefaults.afterScan(form);
    const repeats: Answer[] = [];
    form.contents.fields.forEach(passOnLimits);
    followLiveAttributes(conditions, (node, key) => {
      if (key === 'value') defaults.makeDue(node as Field);
      else if (node.answer?.isRepeat) repeats.push(node.answer);
      else redraw(form, node, key);
    });
    form.followers.push((changes) => {
      defaults.follow(changes);
      remakeRows(form, repeats);
    });
  },
  attach: followWorkflow,
};

defineFeature('live', feature);
