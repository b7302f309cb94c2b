// `show-if`, `required-if`, `valid-if`, `disabled-if`, and whatever else follows the answers.
import { Conditions } from '../../core/form/conditions.js';
import type { FormNode } from '../../core/form/tree.js';
import { elementOf, model, setState } from '../../dom/page/element-private-side.js';
import { defineFeature, features } from '../../dom/page/features.js';
import { follow, readersOf } from '../../dom/page/live-value-elements.js';
import type { Follower, FollowingFeature } from '../../dom/page/live-value-elements.js';
import type { PageForm } from '../../dom/page/page-form.js';
import { pageSurroundings } from './surroundings.js';

const latest = new WeakMap<PageForm, Conditions>();

function showWhetherDisabled(node: FormNode): void {
  elementOf(node)[setState]('disabled', !!node.isDisabledNow);
  node.forEach((inner) => model in inner.data && elementOf(inner).requestUpdate());
}

/** The function may be defined in a script that has yet to run. */
function reportUnknownFunctions(form: PageForm): void {
  const reportSoon = (): unknown => setTimeout(() => latest.get(form)!.reportUnknownFunctions());
  if (document.readyState === 'complete') reportSoon();
  else addEventListener('load', reportSoon, { once: true, signal: form.signal! });
}

defineFeature('conditions', {
  of(form) {
    const surroundings = pageSurroundings(() => reportUnknownFunctions(form));
    const conditions = new Conditions(form, surroundings, latest.get(form));
    latest.set(form, conditions);
    for (const node of form.contents.nodes) {
      (node.data as Partial<Follower>)[follow]?.(conditions);
      for (const reader of readersOf.get(node) ?? []) reader[follow](conditions, node);
      if (node.data.disabledIf || node.isDisabledNow)
        conditions.watch([node], () => showWhetherDisabled(node));
    }
    for (const feature of Object.values(features))
      (feature as FollowingFeature).onConditions?.(conditions, form);
    return conditions.start();
  },
});
