import { isConstant, type Term } from '../expressions/terms.js';
import { element, type Attributes, type Node } from '../html/nodes.js';

export const shownAttributes = (shown: Term): Attributes => ({
  'show-if': shown.constant !== true && shown.code,
});

export const disabledAttributes = (disabled: Term): Attributes => ({
  disabled: disabled.constant === true,
  'disabled-if': !isConstant(disabled) && disabled.code,
});

/** The nodes in a group, or as they are if the group would have no attribute. */
export function grouped(attributes: Attributes, nodes: Node[]): Node[] {
  const isNeeded = Object.values(attributes).some(Boolean);
  return isNeeded ? [element('wf-group', attributes, nodes)] : nodes;
}
