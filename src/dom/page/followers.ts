import type { Conditions } from '../../core/form/conditions.js';
import type { FormNode } from '../../core/form/tree.js';
import type { PageForm } from './page-form.js';

export const follow = Symbol();

/** An element that shows something of the answers. */
export interface Follower {
  /** Says which answers it follows. `source` is given if it reads that workflow from outside. */
  [follow](conditions: Conditions, source?: FormNode): void;
}

/** By workflow: the elements that read it from elsewhere in the page, as `<wf-output for>` does. */
export const readersOf = new WeakMap<FormNode, Set<Follower>>();

/** A feature that follows answers through expressions. @sealed */
export interface FollowingFeature {
  /** The form has been scanned, and its conditions are being gathered. */
  onConditions?(conditions: Conditions, form: PageForm): void;
}
