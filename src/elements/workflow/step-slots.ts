import { create } from '../../dom/drawing/nodes.js';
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
export function assignSlots(
  { data: element, steps }: PageWorkflow,
  { body, endSlot }: Frame,
): void {
  const children = [...element.childNodes].filter(
    (node) => node instanceof Element || node instanceof Text,
  );
  const isForEnd = (node: Element | Text): boolean => (node as Element).slot === 'complete';
  const shown = children.filter((node) => !isForEnd(node));

  let groups = [shown];
  if (element.order) {
    // The children that hold steps trade places, and any others keep theirs.
    const holders = new Set(
      steps.flatMap((step) => shown.find((node) => node.contains(step.data as Element)) ?? []),
    );
    const inOrder = [...holders];
    // One slot each, as browsers differ on the Tab order within a slot.
    groups = shown.map((node) => [holders.has(node) ? inOrder.shift()! : node]);
  }
  while (body.childElementCount < groups.length) body.append(create('slot'));
  body.querySelectorAll('slot').forEach((slot, index) => assign(slot, groups[index] ?? []));
  assign(endSlot, children.filter(isForEnd));
}
