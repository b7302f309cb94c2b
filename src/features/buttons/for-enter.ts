import type { PageStep, PageWorkflow } from '../../dom/page/page-workflow.js';
import { ancestorsOf } from '../../dom/page/traversal.js';
import { isSubmitButton } from '../../dom/workflow/buttons.js';

/** The author's plain submit button may have taken the place of ours. */
const ACTIONS = ':scope>[slot=actions]:not([data-wf]),:scope>[slot=actions] :not([data-wf])';

export function forEnter(
  { navigator, submitsNext }: PageWorkflow,
  modal: Element | undefined,
): HTMLElement | undefined {
  const { ownButtons = [], data: step } = (navigator.current as PageStep | undefined) ?? {};
  const forward = submitsNext ? '[data-wf=submit],[data-wf=next]' : '[data-wf=next]';
  const candidates = ownButtons.filter((button) => button.matches(forward)) as HTMLElement[];
  if (submitsNext)
    candidates.push(
      ...[...(step?.querySelectorAll<HTMLElement>(ACTIONS) ?? [])].filter(isSubmitButton),
    );
  if (modal) return candidates.find((it) => ancestorsOf(it).includes(modal));
  // A page may keep a `hidden` button for Enter alone. One in a closed branch doesn't count.
  return (
    candidates.find((it) => it.checkVisibility()) ?? candidates.find((it) => it.matches('[hidden]'))
  );
}
