// `live-label`, `live-hint`, `live-description`, `live-min`, `live-max` and `live-value`.
import { answerOf, followLiveAttributes, isLimit } from '../../core/form/live-attributes.js';
import type { Opening } from '../../core/form/opening-step.js';
import type { Answer, Field, Workflow } from '../../core/form/tree.js';
import { defineFeature } from '../../dom/page/features.js';
import type { FollowingFeature } from '../../dom/page/followers.js';
import type { PageForm } from '../../dom/page/page-form.js';
import type { WorkflowFeature } from '../../dom/workflow/controller.js';
import { LiveDefaults, followWorkflow } from './live-defaults.js';
import { redraw } from './redrawing.js';
import { noteMoves, noteWrites, restoreSlider } from './sliders.js';
import { passOnLimits } from './wrapped-limits.js';

const openings = new WeakMap<Workflow, Opening>();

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
    for (const field of form.contents.fields) {
      passOnLimits(field);
      noteWrites(field);
    }
    // An option may return to the path, and so to its select.
    for (const field of defaults.fields)
      if (field.answer) conditions.watch([field.answer], () => defaults.makeDue(field));
    followLiveAttributes(conditions, (node, key) => {
      if (key === 'value') defaults.makeDue(node as Field);
      else if (node.answer?.isRepeat) repeats.push(node.answer);
      else redraw(form, node, key);
      const slid = isLimit(key) && restoreSlider(node) && answerOf(node);
      if (slid) conditions.noteCalculated(slid);
    });
    form.followers.push((changes) => {
      // What follows may change the path, before the workflows have heard that the user has begun.
      for (const workflow of form.contents.workflows)
        openings.get(workflow)?.noteActs(
          changes.filter(({ node }) => node.isWithin(workflow)),
          'user',
        );
      noteMoves(changes);
      defaults.follow(changes);
      remakeRows(form, repeats);
    });
  },
  attach(controller) {
    openings.set(controller.workflow, controller.opening);
    return followWorkflow(controller);
  },
};

defineFeature('live', feature);
