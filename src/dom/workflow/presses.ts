import type { Step } from '../../core/form/tree.js';
import { isControl } from '../controls/page-control.js';
import { listen, originOf } from '../page/events.js';
import { features } from '../page/features.js';
import { nodeOf } from '../page/element-private-side.js';
import type { PageWorkflow, WorkflowObserver } from '../page/page-workflow.js';
import type { Buttons } from './buttons.js';

/** How far, in pixels, the pointer may drift between going down and coming up. */
const STEADY = 6;

/** An inner workflow's events are its own. */
export const isOwnEvent = (event: Event, workflow: PageWorkflow): boolean =>
  nodeOf(event.composedPath().find(nodeOf))?.workflow === workflow;

/** Turns clicks and keys into one action for each press. */
export class Presses implements WorkflowObserver {
  readonly #workflow: PageWorkflow;
  readonly #buttons: Buttons;
  /** The step that was open at the first click of what may become a double click. */
  #clickedIn: Step | undefined;
  /** That click was on one of our buttons, whose errors or new row may have shifted the page. */
  #clickedButton = false;
  #down: { button: HTMLElement; x: number; y: number } | undefined;

  constructor(workflow: PageWorkflow, buttons: Buttons) {
    this.#workflow = workflow;
    this.#buttons = buttons;
  }

  onConnect(signal: AbortSignal): void {
    const { data: element } = this.#workflow;
    listen<MouseEvent>(
      element,
      'mousedown click',
      (it) => this.#guardDoubleClick(it),
      signal,
      true,
    );
    listen<MouseEvent>(element, 'click', (event) => this.#expectClick(event), signal, true);
    listen<MouseEvent>(element, 'click', (event) => this.#click(event), signal);
    listen<MouseEvent>(window, 'mouseup', (event) => this.#release(event), signal, true);
    const onEnter = (event: KeyboardEvent): void => {
      if (event.key !== 'Enter') return;
      if (event.type === 'keydown') this.#noteEnter(event);
      // Where the page has stopped `keydown` on its way, the browser would go on to submit the form.
      else if (this.#isInField(event)) this.#next(event);
    };
    listen(element, 'keydown keypress', onEnter, signal);
  }

  #buttonIn(event: Event): HTMLElement | undefined {
    const path = event.composedPath() as HTMLElement[];
    const button = path
      .slice(0, path.indexOf(this.#workflow.data))
      .find((target) => target.dataset?.wf);
    return isOwnEvent(event, this.#workflow) ? button : undefined;
  }

  #guardDoubleClick(event: MouseEvent): void {
    const { current } = this.#workflow.navigator;
    if (event.type === 'mousedown') {
      const button = event.button ? undefined : this.#buttonIn(event);
      if (event.detail < 2) {
        this.#clickedIn = current;
        this.#clickedButton = !!button || originOf(event).matches('[part="button add"]');
      }
      this.#down =
        button && event.detail < 2 ? { button, x: event.clientX, y: event.clientY } : undefined;
    }
    // The second click has landed on whatever is now in that place.
    const hasMoved = this.#clickedIn && current !== this.#clickedIn;
    if (event.detail > 1 && (hasMoved || this.#clickedButton)) {
      event.preventDefault();
      event.stopPropagation();
    }
  }

  /** If the page stops a button's click on its way here, it would do nothing, or submit the form. */
  #expectClick(event: MouseEvent): void {
    if (!this.#buttonIn(event)) return;
    const path = event.composedPath();
    const signal = AbortSignal.timeout(0);
    const catchStopped = (heard: Event): unknown =>
      heard === event && event.cancelBubble && this.#click(event);
    for (const target of path.slice(0, path.indexOf(this.#workflow.data)))
      listen(target, 'click', catchStopped, signal);
  }

  #click(event: MouseEvent): void {
    const button = this.#buttonIn(event);
    if (!button || event.defaultPrevented) return;
    if (event.detail < 2) this.#buttons.click(button, event);
    else event.preventDefault();
  }

  /** Leaving a field may remove an error, which moves the button from under a steady pointer. */
  #release(event: MouseEvent): void {
    const down = this.#down;
    this.#down = undefined;
    if (!down || event.composedPath().includes(down.button)) return;
    if (Math.hypot(event.clientX - down.x, event.clientY - down.y) < STEADY) down.button.click();
  }

  #isInField(event: KeyboardEvent): boolean {
    const origin = originOf(event);
    const isOneLine =
      origin instanceof HTMLInputElement && isControl(origin) && !/file|color/.test(origin.type);
    const isInOtherForm = isOneLine && features.components?.keepsEnter(origin, this.#workflow);
    // Safari ends the composition first, and gives only the key code as a sign.
    const isComposing = event.isComposing || event.keyCode === 229;
    return isOneLine && !isInOtherForm && !isComposing && isOwnEvent(event, this.#workflow);
  }

  #noteEnter(event: KeyboardEvent): void {
    // Last of all, so that a widget or a framework's delegated listener can claim the key.
    const follow = (heard: Event): unknown => heard === event && this.#next(event);
    if (this.#isInField(event)) listen(window, 'keydown', follow, AbortSignal.timeout(0));
    else if (event.repeat && this.#buttonIn(event)) event.preventDefault();
  }

  #next(event: KeyboardEvent): void {
    if (event.defaultPrevented) return;
    event.preventDefault();
    if (event.repeat) return;
    // Listeners for `change` and `blur`, such as a mask's, get to finish the text first.
    const field = originOf(event);
    field.blur();
    field.focus({ preventScroll: true });
    void this.#buttons.pressEnter(field);
  }
}
