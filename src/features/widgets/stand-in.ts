// A widget may keep its answer in a hidden input, and put a control with no name before the user.
import { labelElementOf } from '../../dom/controls/labels.js';
import type { ControlElement } from '../../dom/page/element-private-side.js';

const rootOf = (element: Element): Partial<Document> => element.getRootNode() as Partial<Document>;

/** What the user works in the place of a hidden input: an editor that names it, or the box after it. */
export function standInOf(control: ControlElement): HTMLElement | undefined {
  if (control.type !== 'hidden') return undefined;
  const editor =
    control.id &&
    rootOf(control).querySelector?.<HTMLElement>(`[input="${CSS.escape(control.id)}"]`);
  if (editor) return editor;
  const next = control.nextElementSibling;
  // A token has no label, so a box that only happens to follow one doesn't stand for it.
  const isQuestion = (): unknown => '_flatpickr' in control || labelElementOf(control);
  return next instanceof HTMLInputElement && !next.name && isQuestion() ? next : undefined;
}

/** The hidden input that an element stands in for. */
export function carrierOf(element: Element): ControlElement | undefined {
  const id = element.getAttribute('input');
  const carrier = id ? rootOf(element).getElementById?.(id) : element.previousElementSibling;
  return carrier instanceof HTMLInputElement && standInOf(carrier) === element
    ? carrier
    : undefined;
}
