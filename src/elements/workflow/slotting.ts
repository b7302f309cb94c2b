import type { PageWorkflow } from '../../dom/page/page-workflow.js';

function assign(slot: HTMLSlotElement, nodes: (Element | Text)[]): void {
  const assigned = slot.assignedNodes();
  if (nodes.length !== assigned.length || nodes.some((node, index) => node !== assigned[index]))
    slot.assign(...nodes);
}

/**
 * Shows a workflow's children in the order of its steps without moving them, by assigning slots by
 * hand. Reading and Tab order follow the slots.
 */
export class Slotting {
  readonly slots: HTMLSlotElement[] = [];
  readonly #workflow: PageWorkflow;

  constructor(workflow: PageWorkflow) {
    this.#workflow = workflow;
  }

  /** Gives what to do once the slots have been drawn. */
  plan(): () => void {
    const { data: element, steps } = this.#workflow;
    const children = [...element.childNodes].filter(
      (node) => node instanceof Element || node instanceof Text,
    );
    const isForEnd = (node: Element | Text): boolean =>
      node instanceof Element && node.slot === 'complete';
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
    while (this.slots.length < groups.length) this.slots.push(document.createElement('slot'));

    return () => {
      this.slots.forEach((slot, index) => assign(slot, groups[index] ?? []));
      assign(element.shadowRoot!.querySelector('[name=complete]')!, children.filter(isForEnd));
    };
  }
}
