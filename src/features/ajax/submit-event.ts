import { listen } from '../../dom/page/events.js';
import { ancestorsOf } from '../../dom/page/traversal.js';

/**
 * Has `fire` cause a real `submit` for the page's listeners, and cancels it once they have all
 * run. Gives whether they let it stand. A made-up event won't do: Firefox acts on it.
 */
export function rehearseSubmit(form: HTMLFormElement, fire: () => void): boolean {
  const listening = new AbortController();
  const root = form.getRootNode();
  const top = root === document ? window : root;
  let stands = false;
  let isOver = false;

  function cancel(event: Event): void {
    if (isOver) return;
    isOver = true;
    stands = !event.defaultPrevented;
    event.preventDefault();
    // The listener that has stopped the event may go on to cancel it.
    event.preventDefault = () => (stands = false);
  }

  function follow(event: Event): void {
    if (event.target !== form) return;
    // After this call, no listener of ours would run.
    event.stopImmediatePropagation = () => {
      Event.prototype.stopImmediatePropagation.call(event);
      cancel(event);
    };
    const isLast = event.currentTarget === top && event.eventPhase === Event.BUBBLING_PHASE;
    if (isLast || event.cancelBubble) cancel(event);
  }

  // Added only now, so that each comes after the page's own.
  for (const target of new Set([...ancestorsOf(form), root, top]))
    for (const capture of [true, false])
      listen(target, 'submit', follow, listening.signal, capture);
  try {
    fire();
  } finally {
    listening.abort();
  }
  return stands;
}
