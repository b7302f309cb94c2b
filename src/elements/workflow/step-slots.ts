import { create } from '../../dom/drawing/nodes.js';
import { features } from '../../dom/page/features.js';
import type { PageWorkflow } from '../../dom/page/page-workflow.js';
import type { Frame } from './frame.js';

function assign(slot: HTMLSlotElement, nodes: (Element | Text)[]): void {
  const assigned = slot.assignedNodes();
  if (nodes.length !== assigned.length || nodes.some((node, index) => node !== assigned[index]))
    slot.assign(...nodes);
}

/**
 * Shows a workflow's children in the order of its steps without moving them, by assigning slots by
 * hand. Reading and Tab order follow the slots.
 */
export function assignSlots(workflow: PageWorkflow, { body, endSlot }: Frame): void {
  const children = [...workflow.data.childNodes].filter(
    (node) => node instanceof Element || node instanceof Text,
  );
  const isForEnd = (node: Element | Text): boolean => (node as Element).slot === 'complete';
  const shown = children.filter((node) => !isForEnd(node));

  const groups = features.order?.groupsOf(workflow, shown) ?? [shown];
  while (body.childElementCount < groups.length) body.append(create('slot'));
  body.querySelectorAll('slot').forEach((slot, index) => assign(slot, groups[index] ?? []));
  assign(endSlot, children.filter(isForEnd));
}
