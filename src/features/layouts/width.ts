import type { PageWorkflow } from '../../dom/page/page-workflow.js';

/** In ems: the least width for a side rail or a row of steps, and for each step in that row. */
const RAIL_WIDTH = 35;
const ROW_WIDTH = 27.5;
const STEP_WIDTH = 4.75;

/**
 * Tells whether the list of steps fits. A container query can't know how many there are, and its
 * containment would collapse a workflow in a dialog that takes its width from its content.
 */
export class Width {
  readonly #workflow: PageWorkflow;
  #observer: ResizeObserver | undefined;
  #ems = Infinity;

  constructor(workflow: PageWorkflow) {
    this.#workflow = workflow;
  }

  get isNarrow(): boolean {
    const { layout, path } = this.#workflow;
    return (
      layout === 'progress' ||
      this.#ems <
        (layout === 'vertical' ? RAIL_WIDTH : Math.max(ROW_WIDTH, path.length * STEP_WIDTH))
    );
  }

  stop(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  watch(ruler: Element): void {
    const { data: element } = this.#workflow;
    if (this.#observer || !element.isConnected) return;
    const measure = (width: number): void => {
      const wasNarrow = this.isNarrow;
      this.#ems = width / parseFloat(getComputedStyle(ruler).fontSize) || this.#ems;
      if (wasNarrow !== this.isNarrow) element.requestUpdate();
    };
    this.#observer = new ResizeObserver(([entry]) => measure(entry!.contentRect.width));
    // Chromium counts a redraw from the observer's first report as a layout shift.
    measure(ruler.clientWidth);
    // The ruler has no height, so redrawing the steps can't set the observer off again.
    this.#observer.observe(ruler);
  }
}
