// `disable-until-valid`. It only marks Next, whose press is checked with or without it.
import { breaksRule } from '../../core/form/rules.js';
import { setAttribute } from '../../dom/controls/added-nodes.js';
import type { PageStep } from '../../dom/page/page-workflow.js';

const blocked = new WeakSet<PageStep>();

/** Marks the author's own buttons. The step marks those that it draws. */
export function block(step: PageStep): boolean {
  const isBlocked =
    step.isOpen && step.workflow!.data.disableUntilValid && step.fields.some(breaksRule);
  if (isBlocked || blocked.has(step))
    for (const button of step.ownButtons)
      if (button.matches('[data-wf=next],[data-wf=submit]'))
        setAttribute(button, 'aria-disabled', isBlocked && 'true');
  blocked[isBlocked ? 'add' : 'delete'](step);
  return isBlocked;
}
