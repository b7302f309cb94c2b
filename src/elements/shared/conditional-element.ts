import type { Condition } from '../../core/form/given-data.js';
import { property } from './property.js';
import { WfElement } from './wf-element.js';

/** An element that `show-if` can take off the path. */
export abstract class ConditionalElement extends WfElement {
  /** An expression, or a function of the answers. While it is false the element is off the path. */
  @property({ attribute: 'show-if', type: null }) showIf: Condition | undefined;
  /** Text with `{expression}` in it, which stands in for `label` while no `{…}` is blank. */
  @property({ attribute: 'live-label' }) liveLabel!: string;
}
