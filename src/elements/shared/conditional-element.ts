import type { Bindings } from '../../dom/bindings.js';
import { bind, member, type Condition } from '../../dom/member.js';
import { property } from './property.js';
import { WfElement } from './wf-element.js';

export const isGiven = (condition: Condition | undefined): condition is Condition =>
  condition !== undefined && condition !== '';

/** An element that `show-if` can take off the path. */
export abstract class ConditionalElement extends WfElement {
  /** An expression, or a function of the answers. While it is false the element is off the path. */
  @property({ attribute: 'show-if' }) showIf: Condition | undefined;

  /** @internal */
  [bind](bindings: Bindings): void {
    const { showIf } = this;
    // An element with a bad condition shows, so that it is still asked and checked.
    if (isGiven(showIf))
      bindings.showIf(this[member], bindings.compile(this[member], 'show-if', showIf, true));
  }
}
