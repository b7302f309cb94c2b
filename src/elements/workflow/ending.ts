import { emit } from '../../dom/events.js';
import { Flow, type FlowObserver } from '../../dom/flow.js';
import { focusedElement, focusInView, hasFocus, partOf } from '../../dom/focus.js';
import { draw } from '../../dom/member.js';
import type { Prefill } from '../../dom/prefill.js';
import { closeUnseenModals } from './modals.js';

/** The two ways that a run through a workflow ends: it is completed, or started over. */
export class Ending implements FlowObserver {
  readonly #flow: Flow;
  readonly #prefill: Prefill;

  constructor(flow: Flow, prefill: Prefill) {
    this.#flow = flow;
    this.#prefill = prefill;
  }

  onComplete(): void {
    const { element } = this.#flow;
    const takesFocus = hasFocus(element) || focusedElement() === document.body;
    this.#drawNow();
    if (takesFocus) focusInView(partOf(element, 'complete'));
  }

  reset(): void {
    const flow = this.#flow;
    const { element, navigator } = flow;
    const hadFocus = hasFocus(element);
    const inner: Flow[] = [];
    flow.forEach((region) => region instanceof Flow && region.outer === flow && inner.push(region));
    for (const workflow of inner) workflow.element.reset();

    navigator.restart();
    this.#prefill.restoreDefaults();
    const [first] = flow.path;
    if (first) navigator.force(first, 'reset');
    flow.notify('onReset');
    this.#drawNow();
    // What had the focus may have gone, as the `complete` slot and Start over do.
    const keepsFocus = hasFocus(element) && focusedElement()!.checkVisibility();
    if (first && hadFocus && !keepsFocus) focusInView(partOf(first.element, 'heading'));
    emit(element, 'wf-reset', null);
  }

  #drawNow(): void {
    const flow = this.#flow;
    flow.redraw();
    flow.element[draw]();
    flow.drawOpenStep();
    closeUnseenModals(flow);
  }
}
