import type { Control } from './controls.js';
import { createOwn, setAttribute, setText, uniqueId } from './own-nodes.js';

const NOTE = 'wf-note';

export const createNote = (): HTMLElement =>
  Object.assign(createOwn('span'), { id: `${NOTE}-${uniqueId()}` });

const idsOf = (control: Control): string[] =>
  control.getAttribute('aria-describedby')?.split(' ') ?? [];

/** The ids that the author has described a control by. They silence any `aria-description`. */
export const authorsIds = (control: Control): string[] =>
  idsOf(control).filter((id) => id && !id.startsWith(NOTE));

export const hasNotes = (control: Control): boolean =>
  idsOf(control).some((id) => id.startsWith(NOTE));

/** Describes a control by our notes, after the author's own. */
export function describeBy(control: Control, notes: (HTMLElement | undefined)[]): void {
  const ids = [...authorsIds(control), ...notes.flatMap((note) => note?.id ?? [])];
  setAttribute(control, 'aria-describedby', ids.join(' ') || null);
}

const bareNotes = new WeakMap<Control, HTMLElement>();

/** Marks a bare control with its error, which shows in the step's list. `home` may hold a note. */
export function describeBare(
  control: Control,
  message: string,
  isShownElsewhere: boolean,
  home: Element,
): void {
  const needsNote = message && !isShownElsewhere && authorsIds(control).length > 0;
  const note = bareNotes.get(control) ?? (needsNote ? createNote() : undefined);
  setAttribute(control, 'aria-invalid', message ? 'true' : null);
  setAttribute(control, 'aria-description', (!needsNote && message) || null);
  if (!note) return;
  bareNotes.set(control, note);
  note.hidden = true;
  setText(note, message);
  // Not beside the control, where it would upset the page's selectors.
  const root = control.getRootNode() as ParentNode;
  if (!needsNote) note.remove();
  else if (!note.isConnected) (root === home.getRootNode() ? home : root).append(note);
  describeBy(control, needsNote ? [note] : []);
}
