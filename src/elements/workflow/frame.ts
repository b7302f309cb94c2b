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
  readonly endSlot = create('slot', { name: 'complete', id: 'end' });

  readonly #layout = create('div', {}, this.body);
  /**
   * It is named by what it holds, which is read out when it takes the focus. When Submit goes,
   * Orca moves without a word to the first thing that it finds, so an empty one comes first.
   */
  readonly #end = create(
    'div',
    { part: 'complete', tabindex: -1, role: 'group', 'aria-labelledby': 'end' },
    create('div', { class: 'unseen', tabindex: -1 }),
    this.endSlot,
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
    const { isFinished } = workflow.navigator;
    setAttributes(this.#base, { class: theme });
    setAttributes(this.#layout, { class: workflow.layout, hidden: isFinished });
    setAttributes(this.#end, { hidden: !isFinished });
    setText(this.#status, workflow.announcement);
    if (isFinished)
      this.endSlot.replaceChildren(
        create('p', { class: 'thanks' }, tickIcon(), say(workflow, 'finished')),
      );
    workflow.notify('onDraw', this);
  }
}
