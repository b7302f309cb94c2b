// Ties an error or a hint to its control, for screen readers.
import type { Field } from '../../core/form/tree.js';
import { createOwn, setAttribute, setText, uniqueId } from '../controls/added-nodes.js';
import { elementOf, model } from '../page/element-private-side.js';

const NOTE = 'wf-note';

export const createNote = (): HTMLElement =>
  Object.assign(createOwn('span'), { id: `${NOTE}-${uniqueId()}` });

const idsOf = (control: Element): string[] =>
  control.getAttribute('aria-describedby')?.split(' ') ?? [];

/** The ids that the author has described a control by. They silence any `aria-description`. */
export const authorsIds = (control: Element): string[] =>
  idsOf(control).filter((id) => id && !id.startsWith(NOTE));

export const hasNotes = (control: Element): boolean =>
  idsOf(control).some((id) => id.startsWith(NOTE));

/** Describes a control by our notes, after the author's own. */
export function describeBy(control: Element, notes: (HTMLElement | undefined)[]): void {
  const ids = [...authorsIds(control), ...notes.flatMap((note) => note?.id ?? [])];
  setAttribute(control, 'aria-describedby', ids.join(' ') || null);
}

const bareNotes = new WeakMap<Element, HTMLElement>();

/** Marks a bare field's controls with its error, which shows in the step's list. */
export function describeBare({ controls, message, brokenRule, step, parent }: Field): void {
  const home = elementOf(step ?? (model in parent!.data ? parent! : parent!.parent!));
  for (const control of controls.map(elementOf)) {
    const needsNote = message && !brokenRule?.shownElsewhere && authorsIds(control).length > 0;
    const note = bareNotes.get(control) ?? (needsNote ? createNote() : undefined);
    setAttribute(control, 'aria-invalid', message ? 'true' : null);
    setAttribute(control, 'aria-description', (!needsNote && message) || null);
    if (!note) continue;
    bareNotes.set(control, note);
    note.hidden = true;
    setText(note, message);
    // Not beside the control, where it would upset the page's selectors.
    const root = control.getRootNode() as ParentNode;
    if (!needsNote) note.remove();
    else if (!note.isConnected) (root === home.getRootNode() ? home : root).append(note);
    describeBy(control, needsNote ? [note] : []);
  }
}
