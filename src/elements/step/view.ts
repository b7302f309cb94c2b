import { say } from '../../core/form/wording.js';
import {
  create,
  keepIfEqual,
  setAttributes,
  setChildren,
  withText,
} from '../../dom/drawing/nodes.js';
import { statusClass } from '../../dom/drawing/step-status.js';
import type { PageStep } from '../../dom/page/page-workflow.js';
import { ErrorList, listedFields } from './error-list.js';
import { Heading } from './heading.js';
import { createRecap } from './recap.js';

/** All that a step draws. What only an open step shows is made when it first opens. */
export class StepView {
  readonly #step: PageStep;
  readonly #heading: Heading;
  readonly #content = create('slot');
  readonly #buttonSlot = create('slot', { name: 'actions' });
  readonly #actions = create('div', { part: 'actions' }, this.#buttonSlot);
  readonly #panel = create('div', { part: 'panel', id: 'panel' });
  readonly #base = create('div', { part: 'base' });
  readonly #buttons: Record<string, HTMLElement> = {};
  #recap: HTMLElement | undefined;
  #description: HTMLElement | undefined;
  #errors: ErrorList | undefined;

  constructor(step: PageStep) {
    this.#step = step;
    this.#heading = new Heading(step);
  }

  /** `blocked` says that `disable-until-valid` holds Next back. */
  update(blocked: boolean): HTMLElement {
    const step = this.#step;
    const { isOpen } = step;
    const { layout, path, navigator, data } = step.workflow!;
    const isAccordion = layout === 'accordion';
    const { description } = step.data;
    const errors = isOpen && this.#errorList();
    this.#heading.update(step);
    setChildren(this.#buttonSlot, ...(isOpen ? this.#buttonsNow(blocked) : []));
    setChildren(
      setAttributes(this.#panel, {
        class: isOpen && navigator.hasMoved && 'arriving',
        hidden: !isOpen,
      }),
      description &&
        withText((this.#description ??= create('p', { part: 'description' })), description),
      data.errorSummary && errors,
      this.#content,
      !data.errorSummary && errors,
      this.#actions,
    );
    const classes = [
      isAccordion ? layout : 'page',
      statusClass(step),
      step === path.at(-1) ? 'last' : '',
    ];
    setAttributes(this.#base, { class: classes.join(' '), hidden: !isAccordion && !isOpen });
    this.#recap =
      keepIfEqual(this.#recap, isAccordion && !isOpen && createRecap(step)) || undefined;
    return setChildren(this.#base, this.#heading.element, this.#recap, this.#panel);
  }

  #errorList(): HTMLElement | undefined {
    const step = this.#step;
    const fields = listedFields(step);
    if (!fields.length && !step.messages.length) return undefined;
    return (this.#errors ??= new ErrorList()).update(step, fields);
  }

  #buttonsNow(blocked: boolean): (HTMLElement | false)[] {
    const step = this.#step;
    const { data, activity, submitsNext } = step.workflow!;
    const kind = submitsNext ? 'submit' : 'next';
    const forward = setAttributes(
      this.#button('forward', kind, step.data.nextLabel || data[`${kind}Label`]),
      {
        class: activity ? 'primary busy' : 'primary',
        'aria-disabled': (blocked || activity) && 'true',
      },
    );
    const back = step.index > 0 && this.#button('back', 'back', data.backLabel);
    if (step.data.deadEnd) return [back];
    return [back, forward, step.data.optional && this.#button('skip', 'skip')];
  }

  /** Next turns into Submit in its `place`, so that it keeps its focus. */
  #button(place: string, action: 'back' | 'skip' | 'next' | 'submit', label = ''): HTMLElement {
    const button = (this.#buttons[place] ??= create('button', { type: 'button' }, create('span')));
    withText(button.firstElementChild!, label || say(this.#step, action));
    return setAttributes(button, { part: `button ${action}`, 'data-wf': action });
  }
}
