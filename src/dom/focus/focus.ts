import { NATIVE_CONTROLS } from '../controls/page-control.js';
import { features } from '../page/features.js';
import { ancestorsOf, shadowOf } from '../page/traversal.js';

/** The focused element, inside any shadow root. */
export function focusedElement(): Element | null {
  let focused = document.activeElement;
  while (focused && shadowOf(focused)?.activeElement) focused = shadowOf(focused)!.activeElement;
  return focused;
}

export const hasFocus = (element: Element): boolean =>
  ancestorsOf(focusedElement()).includes(element);

/** A move made by script must not pull the caret out of a field elsewhere on the page. */
export function isTypingOutside(element: Element): boolean {
  const focused = focusedElement();
  return (
    !!focused?.matches(`:is(${NATIVE_CONTROLS}):read-write,[contenteditable]`) && !hasFocus(element)
  );
}

/** Focuses `target`, showing as much of `context` as fits. Gives `false` if it can't take focus. */
export function focusInView(target: HTMLElement | null | undefined, context?: Element): boolean {
  if (!target) return false;
  for (const around of ancestorsOf(target))
    if (around instanceof HTMLDetailsElement) around.open = true;
  const before = focusedElement();
  target.focus({ preventScroll: true });
  features.components?.passFocusOn(target);
  for (const element of [context, target]) element?.scrollIntoView({ block: 'nearest' });
  // A widget may pass the focus on to the box that it draws.
  return hasFocus(target) || focusedElement() !== before;
}

/** A part of one of our own elements. */
export const partOf = (host: Element, name: string): HTMLElement | null =>
  host.shadowRoot?.querySelector<HTMLElement>(`[part~=${name}]`) ?? null;
