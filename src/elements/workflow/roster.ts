import { report } from '../../dom/console.js';
import type { Flow, FlowObserver } from '../../dom/flow.js';
import type { Member } from '../../dom/member.js';
import type { Step } from '../../dom/step.js';

/** Names and orders a workflow's steps, and works out which of them are on the path. */
export class Roster implements FlowObserver {
  readonly #flow: Flow;

  constructor(flow: Flow) {
    this.#flow = flow;
  }

  onScan(): void {
    const flow = this.#flow;
    flow.loaded ||= document.readyState !== 'loading';
    this.#name();
    this.#order();
    this.onReroute();
    const { navigator } = flow;
    const present = new Set(flow.steps);
    for (const step of navigator.passed) if (!present.has(step)) navigator.passed.delete(step);
    for (const step of navigator.skipped)
      if (!present.has(step) || !step.element.optional) navigator.setSkipped(step, false);
    flow.redraw();
  }

  onReroute(): void {
    const flow = this.#flow;
    const applies = (region: Member): boolean =>
      region === flow || (!region.hidden && applies(region.parent!));
    const path = flow.steps.filter(applies);
    if (path.length === flow.path.length && path.every((step, index) => step === flow.path[index]))
      return;
    for (const step of flow.path) if (step.flow === flow) step.index = -1;
    path.forEach((step, index) => (step.index = index));
    flow.path = path;
    flow.redraw();
  }

  #name(): void {
    const { steps } = this.#flow;
    const taken = new Set<string>();
    for (const step of steps) {
      const { name, element } = step;
      if (taken.has(name))
        report(element, 'has the name of an earlier step. Give each step its own.');
      if (name) taken.add(name);
    }
    steps.forEach((step, index) => {
      if (step.name) return;
      let number = index + 1;
      while (taken.has(`step-${number}`)) number++;
      taken.add((step.defaultName = `step-${number}`));
    });
  }

  #order(): void {
    const flow = this.#flow;
    const names = flow.element.order.split(/\s+/).filter(Boolean);
    const rank = ({ name }: Step): number =>
      names.includes(name) ? names.indexOf(name) : names.length;
    flow.steps.sort((first, second) => rank(first) - rank(second));
    for (const name of names) {
      if (flow.loaded && flow.steps.length && !flow.stepNamed(name))
        report(flow.element, `order has no step "${name}". Check the spelling.`, 'warn');
    }
  }
}
