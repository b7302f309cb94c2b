// `show-if`, `required-if`, `valid-if`, and whatever else follows the answers through an expression.
import { Conditions } from '../../core/form/conditions.js';
import { defineFeature } from '../../dom/page/features.js';
import { follow, readersOf, type Follower } from '../../dom/page/live-value-elements.js';
import type { PageForm } from '../../dom/page/page-form.js';

const latest = new WeakMap<PageForm, Conditions>();

defineFeature('conditions', {
  of(form) {
    const conditions = new Conditions(form, latest.get(form));
    latest.set(form, conditions);
    for (const node of form.contents.nodes) {
      (node.data as Partial<Follower>)[follow]?.(conditions);
      for (const reader of readersOf.get(node) ?? []) reader[follow](conditions, node);
    }
    return conditions.start();
  },
});
