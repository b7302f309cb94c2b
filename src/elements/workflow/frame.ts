import { say } from '../../core/form/wording.js';
import { setText } from '../../dom/controls/added-nodes.js';
import { tickIcon } from '../../dom/drawing/icons.js';
import { create, setAttributes } from '../../dom/drawing/nodes.js';
import type { FrameParts, PageWorkflow } from '../../dom/page/page-workflow.js';

/** All that a workflow draws around its steps. */
export class Frame implements FrameParts {
  readonly ruler = create('div');
  readonly notice = create('div', { role: 'status' });
  readonly body = create('div', { part: 'body' });
  readonly endSlot = create('slot', { name: 'complete' });

  readonly #layout = create('div', {}, this.body);
  readonly #end = create(
    'div',
    { part: 'complete', tabindex: -1, role: 'group' },
    create('div', { id: 'end', tabindex: -1 }, this.endSlot),
  );
  readonly #status = create('div', { class: 'unseen', role: 'status' });
  readonly #base = create(
    'div',
    { part: 'base' },
    this.ruler,
    this.notice,
    this.#layout,
    this.#end,
    this.#status,
  );

  constructor(root: ShadowRoot) {
    root.append(this.#base);
  }

  update(workflow: PageWorkflow, theme: string): void {
    const { finished } = workflow.navigator;
    setAttributes(this.#base, { class: theme });
    setAttributes(this.#layout, { class: workflow.layout, hidden: finished });
    // It is named by what it holds, so that this is read out when it takes the focus.
    setAttributes(this.#end, { hidden: !finished, 'aria-labelledby': finished && 'end' });
    setText(this.#status, workflow.announcement);
    if (finished)
      this.endSlot.replaceChildren(
        create('p', { class: 'thanks' }, tickIcon(), say(workflow, 'finished')),
      );
    workflow.notify('onDraw', this);
  }
}
