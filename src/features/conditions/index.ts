// `show-if`, `required-if`, `valid-if`, `disabled-if`, and whatever else follows the answers.
import { Conditions } from '../../core/form/conditions.js';
import type { CallsOf } from '../../core/form/formulas.js';
import type { FormNode } from '../../core/form/tree.js';
import { elementOf, model, optionsChanged, setState } from '../../dom/page/element-private-side.js';
import { defineFeature, features } from '../../dom/page/features.js';
import { follow, readersOf } from '../../dom/page/followers.js';
import type { Follower, FollowingFeature } from '../../dom/page/followers.js';
import type { PageForm } from '../../dom/page/page-form.js';
import { defineWorkflowFeature } from '../../dom/workflow/define-feature.js';
import { BranchFilling, noteEdits } from './branch-filling.js';

declare module '../../dom/page/features.js' {
  interface Features {
    functions?: { callsOf: CallsOf };
  }
}

const latest = new WeakMap<PageForm, Conditions>();

function showWhetherDisabled(node: FormNode): void {
  elementOf(node)[setState]('disabled', !!node.isDisabledNow);
  node.forEach((inner) => model in inner.data && elementOf(inner).requestUpdate());
}

const callsOf: CallsOf = (formulas) => {
  if (!features.functions) features.parts?.need?.('functions');
  return features.functions?.callsOf(formulas);
};

defineWorkflowFeature('branch-filling', ({ workflow }) => new BranchFilling(workflow));

defineFeature('conditions', {
  of(form) {
    const conditions = new Conditions(form, callsOf, latest.get(form));
    latest.set(form, conditions);
    form.followers.push((changes) => noteEdits(form, changes));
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

  showFlipped(nodes) {
    // Once for each choice, however many of its options one answer has changed.
    for (const choice of new Set(nodes.map((node) => node.field !== node && node.field)))
      if (choice) elementOf(choice)[optionsChanged]?.();
    for (const { data, parent } of nodes) if (!(model in data)) elementOf(parent!).requestUpdate();
  },
});
