import type { Field } from '../../core/form/tree.js';
import { say } from '../../core/form/wording.js';
import { isText } from '../../core/values.js';
import { alertIcon } from '../../dom/drawing/icons.js';
import { create, setAttributes, setChildren, withText } from '../../dom/drawing/nodes.js';
import { focusField, labelled } from '../../dom/focus/focus-field.js';
import type { PageStep } from '../../dom/page/page-workflow.js';

/** The fields whose errors the step lists: all with `error-summary`, or those that show none. */
export const listedFields = (step: PageStep): Field[] =>
  step.fields.filter(
    (field) =>
      field.message &&
      field.step === step &&
      (step.workflow!.data.errorSummary || (field.isBare && !field.brokenRule?.shownElsewhere)),
  );

/** A step's own errors, and a link to each listed field. */
export class ErrorList {
  readonly #title = create('p', { class: 'strong' });
  readonly #list = create('ul');
  readonly #text = create('div', { id: 'errors' });
  readonly #alert = create('div', { part: 'errors', tabindex: -1 }, alertIcon(), this.#text);
  /** An item that stays is kept, so that it keeps its focus and isn't read out again. */
  #items = new Map<string | Field, HTMLElement>();

  update(step: PageStep, fields: Field[]): HTMLElement {
    const itemFor = (error: string | Field): HTMLElement => {
      const item = this.#items.get(error) ?? createItem(error);
      if (!isText(error)) withText(item.firstElementChild!, labelled(error));
      return item;
    };
    this.#items = new Map([...step.messages, ...fields].map((error) => [error, itemFor(error)]));
    const title = step.workflow!.data.errorSummary && say(step, 'problem');
    setChildren(
      this.#text,
      withText(this.#title, title),
      setChildren(this.#list, ...this.#items.values()),
    );
    // A summary is read out when it takes the focus, and as an alert would be read twice.
    return setAttributes(this.#alert, {
      role: title ? 'group' : 'alert',
      'aria-labelledby': title && 'errors',
      // A field's error is read out with the field.
      'aria-live': !step.messages[0] && 'off',
    });
  }
}

function createItem(error: string | Field): HTMLElement {
  if (isText(error)) return create('li', {}, error);
  const link = create('a', { href: '#' });
  link.addEventListener('click', (event) => {
    event.preventDefault();
    focusField(error);
  });
  return create('li', {}, link);
}
